package modbus_test

import (
	"context"
	"fmt"
	"log"
	"net"
	"time"

	"cranetwin/plc/modbus"
)

// A server whose eight input registers each hold ten times their address, and a client that reads them.
func Example() {
	server := modbus.Server{Handler: func(req *modbus.Request) error {
		if req.Read.Table != modbus.InputRegisters || req.Read.End() > 8 {
			return modbus.IllegalAddress
		}
		for i := range req.Result {
			req.Result[i] = uint16(10 * (req.Read.Address + i))
		}
		return nil
	}}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		log.Fatal(err)
	}
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	go server.ServeTCP(ctx, listener)

	conn, err := net.Dial("tcp", listener.Addr().String())
	if err != nil {
		log.Fatal(err)
	}
	defer func() { _ = conn.Close() }()
	client := modbus.NewTCPClient(conn, 1, 10*time.Second)
	values := make([]uint16, 3)
	err = client.Read(modbus.InputRegisters, 2, values)
	fmt.Println(values, err)
	fmt.Println(client.Read(modbus.InputRegisters, 6, values))
	// Output:
	// [20 30 40] <nil>
	// exception 02 (illegal data address)
}
