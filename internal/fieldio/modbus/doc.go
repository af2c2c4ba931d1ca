// Package modbus carries a rack's tags over Modbus TCP and RTU.
//
// A [Link] serves them to clients, and exchanges them with a PLC that is itself the server.
// A [Twin] is the other end of the wire, for a controller that knows the twin through Modbus alone.
// [WriteMap] prints their addresses.
package modbus
