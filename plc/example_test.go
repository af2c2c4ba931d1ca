package plc_test

import (
	"fmt"
	"log"

	"cranetwin/plc"
	"cranetwin/sim"
)

// A program finds the pendant's horn button at %IX100.5, and the horn at %QX100.1.
func ExampleNewProgram() {
	controller, err := plc.NewProgram("horn.st", `
		PROGRAM warning
		  VAR
		    button AT %IX100.5 : BOOL;
		    horn   AT %QX100.1 : BOOL;
		  END_VAR
		  horn := button;
		END_PROGRAM`)
	if err != nil {
		log.Fatal(err)
	}
	var out sim.Outputs
	if err := controller.Scan(0, &sim.Inputs{Horn: true}, &out); err != nil {
		log.Fatal(err)
	}
	fmt.Println("horn:", out.Horn)
	// Output: horn: true
}

func ExampleLookupPoint() {
	p, _ := plc.LookupPoint("hoist.speed_ref")
	fmt.Println(p.Span(), p.Reference(), p.Location(), p.Scale, p.Unit)
	// Output: holding_register 0 40001 %QW100 0.01 %
}

// The load cell counts 0.1 kg in two registers, so 10 t is 1 x 65536 + 34464.
func ExampleImage() {
	var image plc.Image
	image.StoreInputs(&sim.Inputs{LoadCell: 10000})
	p, _ := plc.LookupPoint("load_cell")
	fmt.Println(image.Words(p.Table)[p.Address:p.Span().End()], image.Get(&p), p.Unit)
	// Output: [1 34464] 10000 kg
}
