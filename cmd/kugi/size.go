package main

import (
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/kugi/kugi/host"
)

// objectiveFlag adds to a list that several flags share, so that their order on the command line is kept.
type objectiveFlag struct {
	list     *[]host.Objective
	maximise bool
}

func (f objectiveFlag) Set(of string) error {
	objective := host.Objective{Of: of, Maximise: f.maximise}
	// urfave/cli sets a flag again under each of its other names.
	isRepeat := slices.Contains(*f.list, objective)
	if of != "" && !isRepeat {
		*f.list = append(*f.list, objective)
	}
	return nil
}

func (objectiveFlag) String() string { return "" }

func sizeCommand() *cli.Command {
	var objectives []host.Objective
	return &cli.Command{
		Name:      "size",
		Usage:     "find the best values that pass, or sweep two inputs into a span table",
		ArgsUsage: "RULE name=value... --vary name=VALUES",
		Description: `VALUES are FROM..TO:STEP, or a list with commas. A choice's name alone is all of its values.

Examples:

kugi size sawada1980/layered-column layers=3 width=105mm thickness=36mm buckling_length=2.7m modulus=9GPa \
    nail=CN90 nails_per_row=2 load=60kN --vary nail_spacing=50..400mm:10mm --maximise nail_spacing
kugi size japan2001/column width=120mm compressive_strength=17.7MPa duration=long \
    --vary buckling_length=2..4m:0.25m --vary depth=90,105,120mm --show allowable_load -o table.xlsx`,
		Flags: withCommonFlags(mathFlag(),
			&cli.StringSliceFlag{Name: "vary", Usage: "try each of `name=VALUES`; may be repeated"},
			&cli.GenericFlag{Name: "minimise", Aliases: []string{"minimize"}, Usage: "make `NAME`, or a product such as layers*thickness, least; a later objective breaks ties", Value: objectiveFlag{list: &objectives}},
			&cli.GenericFlag{Name: "maximise", Aliases: []string{"maximize"}, Usage: "make `NAME` greatest; with no objective, the case with the least to spare is best", Value: objectiveFlag{list: &objectives, maximise: true}},
			&cli.BoolFlag{Name: "allow-range", Usage: "let a case pass that is outside the source's validity"},
			outputFlag("write a span table to `BOOK.xlsx`: the first --vary down, the second across, any others sized in each cell"),
			&cli.StringFlag{Name: "show", Usage: "put the input or result `NAME` in the table's cells"},
			&cli.BoolFlag{Name: "overwrite", Usage: "replace the file, even if it is not a span table as kugi wrote it"},
		),
		Action: reporting(1, unlimited, func(c *cli.Context, library *host.Library) (host.Findings, error) {
			inputs, err := namedValues(c, c.Args().Tail())
			if err != nil {
				return host.Findings{}, err
			}
			progress, done := progressBar(c)
			defer done()
			options := host.SizeOptions{
				Inputs: inputs, Vary: c.StringSlice("vary"), Objectives: objectives,
				AllowRange: c.Bool("allow-range"), Overwrite: c.Bool("overwrite"), Progress: progress,
			}
			switch {
			case c.IsSet("output"):
				return library.SpanTable(c.Context, c.Args().First(), c.String("output"), c.String("show"), options, displayOf(c))
			case c.IsSet("show"):
				return host.Findings{}, misusef(c, "--show is for a table: add -o BOOK.xlsx")
			}
			return library.Size(c.Context, c.Args().First(), options)
		}),
	}
}
