// Package modbus is a Modbus server and client, for TCP and for RTU on a serial line. It knows nothing about cranes.
//
// The server answers functions 1 to 6, 15, 16, 22, 23 and 43/14. Every function that reads or writes data
// reaches the [Server]'s handler as one [Request], so a handler that holds a lock for the call
// makes each request atomic.
package modbus
