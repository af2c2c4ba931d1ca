package modbus

import (
	"errors"
	"fmt"
	"io/fs"
	"net"
	"net/netip"
	"slices"
	"strconv"
	"strings"
	"syscall"
)

// DefaultListen is on loopback, since Modbus has no authentication, and above the privileged ports.
const DefaultListen = "127.0.0.1:5020"

// Windows has its own numbers for socket errors.
const (
	wsaAccess       = syscall.Errno(10013)
	wsaAddressInUse = syscall.Errno(10048)
	wsaNotAvailable = syscall.Errno(10049)
)

func listen(address string) (net.Listener, error) {
	host, ok := splitAddress(address)
	if !ok {
		return nil, fmt.Errorf("--listen %q: write HOST:PORT, such as %s", address, DefaultListen)
	}
	network := "tcp"
	if ip, err := netip.ParseAddr(host); err == nil && ip.Is4() {
		network = "tcp4" // or 0.0.0.0 would open every IPv6 address too
	}
	listener, err := net.Listen(network, address)
	if err != nil {
		return nil, explainListen(address, err)
	}
	return listener, nil
}

func splitAddress(address string) (host string, ok bool) {
	host, port, err := net.SplitHostPort(address)
	if err == nil {
		_, err = strconv.ParseUint(port, 10, 16)
	}
	return host, err == nil
}

func explainListen(address string, err error) error {
	switch {
	case errors.Is(err, syscall.EADDRINUSE), errors.Is(err, wsaAddressInUse):
		return fmt.Errorf("cannot listen on %s: the port is already in use, perhaps by another cranetwin; stop that, or choose another port with --listen HOST:PORT (port 0 picks a free one)", address)
	case errors.Is(err, fs.ErrPermission), errors.Is(err, wsaAccess):
		return fmt.Errorf("cannot listen on %s: permission denied, as ports below 1024 need privileges; choose a higher one, such as --listen %s", address, DefaultListen)
	case errors.Is(err, syscall.EADDRNOTAVAIL), errors.Is(err, wsaNotAvailable):
		return fmt.Errorf("cannot listen on %s: that is not an address of this computer; give --listen one of its own, or use --connect to reach a PLC that is the server", address)
	}
	return fmt.Errorf("cannot listen on %s (--listen): %w", address, err)
}

// exposure returns the warning that listening on an address deserves, or "".
func exposure(address netip.AddrPort, allowed allowList) string {
	if address.Addr().IsLoopback() {
		return ""
	}
	warning := fmt.Sprintf("warning: %s is open beyond this computer, and Modbus has no authentication: ", address)
	if len(allowed) == 0 {
		return warning + "anyone who can reach it can drive the crane; restrict clients with --allow"
	}
	return warning + "--allow checks addresses only, so keep to a trusted network"
}

// allowList holds the networks that may connect. An empty one admits all.
type allowList []netip.Prefix

func parseAllowList(entries []string) (allowList, error) {
	var list allowList
	for _, entry := range entries {
		entry = strings.TrimSpace(entry)
		if entry == "localhost" {
			list = append(list, netip.MustParsePrefix("127.0.0.1/32"), netip.MustParsePrefix("::1/128"))
		} else if ip, err := netip.ParseAddr(entry); err == nil {
			list = append(list, netip.PrefixFrom(ip.Unmap(), ip.Unmap().BitLen()))
		} else if network, err := netip.ParsePrefix(entry); err == nil {
			list = append(list, network)
		} else {
			return nil, fmt.Errorf("--allow %q: write an IP address or a network, such as 192.168.0.10 or 192.168.0.0/24", entry)
		}
	}
	return list, nil
}

func (list allowList) admits(ip netip.Addr) bool {
	return len(list) == 0 || slices.ContainsFunc(list, func(network netip.Prefix) bool { return network.Contains(ip) })
}
