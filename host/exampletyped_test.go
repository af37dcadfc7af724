package host_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/kugi/kugi/host"
	"github.com/kugi/kugi/host/unit"
)

// In these examples a stocky column carries 1.1/3 × 18 MPa = 6.6 MPa, which on 120 by 120 mm is 95.04 kN.

func ExampleLibrary_RunAll() {
	library, err := host.Open("")
	if err != nil {
		log.Fatal(err)
	}
	var cases []map[string]string
	for _, kilonewtons := range []float64{47.52, 118.8} {
		cases = append(cases, map[string]string{
			"width": "120 mm", "depth": "120 mm", "buckling_length": "1 m", "compressive_strength": "18 MPa",
			"duration": "long", "load": fmt.Sprintf("%g kN", kilonewtons),
		})
	}
	results, err := library.RunAll(context.Background(), "japan2001/column", cases)
	if err != nil {
		log.Fatal(err)
	}
	for _, result := range results {
		if check, made := result.Governing(); made {
			fmt.Printf("%s: %.2f of %.2f kN, ratio %.2f\n", result.Status(), check.Value/unit.KN, check.Limit/unit.KN, check.Ratio)
		}
	}
	// Output:
	// OK: 47.52 of 95.04 kN, ratio 0.50
	// NG: 118.80 of 95.04 kN, ratio 1.25
}

// 120 kN needs a depth of 152 mm.
func ExampleLibrary_Search() {
	library, err := host.Open("")
	if err != nil {
		log.Fatal(err)
	}
	sizing, err := library.Search(context.Background(), "japan2001/column", host.SizeOptions{
		Inputs:     map[string]string{"width": "120 mm", "buckling_length": "1 m", "compressive_strength": "18 MPa", "duration": "long", "load": "120 kN"},
		Vary:       []string{"depth=120..240mm:30mm"},
		Objectives: []host.Objective{{Of: "depth"}},
	})
	if err != nil {
		log.Fatal(err)
	}
	if sizing.Best == nil {
		log.Fatal(sizing.Obstacles[0].Message)
	}
	depth, _ := sizing.Best.Inputs().Get("depth")
	fmt.Println(sizing.Passed, "of", sizing.Tried, "pass, from", depth.Number, depth.Unit)
	// Output: 3 of 5 pass, from 180 mm
}

func ExampleLibrary_FillReader() {
	const cases = `case,width [mm],depth [mm],buckling_length [m],compressive_strength [MPa],duration,load [kN]
C1,120,120,1,18,long,95
C2,120,120,1,18,long,96
`
	library, err := host.Open("")
	if err != nil {
		log.Fatal(err)
	}
	var book bytes.Buffer
	in := host.InFile{Name: "columns.csv", Reader: strings.NewReader(cases)}
	out := host.OutFile{Name: "columns.xlsx", Writer: &book}
	filling, err := library.FillReader(context.Background(), in, out, host.FillOptions{Rule: "japan2001/column"})
	if err != nil {
		log.Fatal(err)
	}
	tally := filling.Tallies[0]
	fmt.Println(tally.Statuses[host.OK], "of", tally.Cases, "are OK")
	for _, flagged := range tally.Flagged {
		fmt.Println(flagged.Name, "in row", flagged.Row, "is", flagged.Status)
	}

	verification, err := library.VerifyReader(context.Background(), host.InFile{Name: out.Name, Reader: &book}, host.VerifyOptions{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(verification.Changed, "changes in", verification.Cases, "cases")
	// Output:
	// 1 of 2 are OK
	// C2 in row 3 is NG
	// 0 changes in 2 cases
}

// An embed.FS serves as well, once fs.Sub has made the folder that holds formulas and rules its root.
func ExampleOpenFS() {
	library, err := host.OpenFS(os.DirFS("testdata/api"))
	if err != nil {
		log.Fatal(err)
	}
	inputs, err := library.Inputs("trial/strut")
	if err != nil {
		log.Fatal(err)
	}
	for _, input := range inputs {
		if input.Required {
			fmt.Printf("%s [%s] %v\n", input.Label, input.UsualUnit, input.Range)
		}
	}
	// Output:
	// Width [mm] [{> 0} {<= 2000}]
	// Depth [mm] [{> 0}]
}

func ExampleResult_Steps() {
	library, err := host.OpenFS(os.DirFS("testdata/api"))
	if err != nil {
		log.Fatal(err)
	}
	result, err := library.Run(context.Background(), "trial/strut", map[string]string{"width": "5 cm", "depth": "10 cm"})
	if err != nil {
		log.Fatal(err)
	}
	steps, err := result.Steps(host.Display{})
	if err != nil {
		log.Fatal(err)
	}
	area := steps[0]
	fmt.Printf("%s = %s = %s = %g %s (%s)\n", area.Value.Symbol, area.Formula, area.Substituted, area.Value.Number, area.Value.Unit, area.Citation)
	// Output: A = b × h = 50 mm × 100 mm = 5000 mm2 (Trial, eq. 1)
}

func Example_errors() {
	library, err := host.Open("")
	if err != nil {
		log.Fatal(err)
	}
	_, err = library.Run(context.Background(), "japan2001/column", map[string]string{"wide": "120 mm"})
	var faulty *host.ScriptError
	switch {
	case errors.Is(err, host.ErrUnknownRule), errors.Is(err, host.ErrUnknownInput):
		fmt.Println("the request is wrong")
	case errors.As(err, &faulty):
		fmt.Println("a script is wrong, at", faulty.Faults[0].Position)
	}
	// Output: the request is wrong
}
