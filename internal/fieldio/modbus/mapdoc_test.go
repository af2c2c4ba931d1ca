package modbus

import (
	"fmt"
	"strings"
	"testing"

	"cranetwin/internal/fieldio/wiring"
	"cranetwin/internal/testing/testenv"
	"cranetwin/plc"
)

func TestGeneratedMapPage(t *testing.T) {
	var want strings.Builder
	for _, p := range plc.Map() {
		if p.Address == 0 {
			fmt.Fprintf(&want, "\n## %s\n\n| Address | Reference | Name | Type | Scale | Note |\n|---|---|---|---|---|---|\n",
				[...]string{"Coils", "Discrete inputs", "Holding registers", "Input registers"}[p.Table])
		}
		scale, note := strings.TrimSpace(scaleText(wiring.Standard().Tag(p.Name))+" "+p.Unit), p.Description
		if signal, ok := p.Signal(); ok && signal.Name() == p.Name {
			note = "" // the signals have their own page
		}
		fmt.Fprintf(&want, "| %d | %s | `%s` | %s | %s | %s |\n", p.Address, p.Reference(), p.Name, p.Type, scale, note)
	}
	testenv.Generated(t, "modbus-map.md", strings.TrimPrefix(want.String(), "\n"))
}
