package main

import (
	"fmt"

	"github.com/urfave/cli/v2"

	"github.com/kugi/kugi/host"
)

func calcCommand() *cli.Command {
	return &cli.Command{
		Name:      "calc",
		Usage:     "compute one case, and show each step",
		ArgsUsage: "RULE name=value...",
		Description: `Example:

kugi calc sawada1980/layered-column layers=3 width=10cm thickness=3.5cm buckling_length=296cm \
    modulus=141tf/cm2 nail_diameter=4.2mm nails_per_row=2 nail_spacing=20cm load=30kN`,
		Flags: withCommonFlags(mathFlag(), requireChecksFlag(),
			&cli.StringFlag{Name: "plots", Usage: "draw a solver's curves into `DIR`", TakesFile: true},
			&cli.StringFlag{Name: "plot-format", Usage: "draw them as `svg` or png", Value: "svg"},
		),
		Action: reporting(1, unlimited, calculate),
	}
}

func calculate(c *cli.Context, library *host.Library) (host.Findings, error) {
	inputs, err := namedValues(c, c.Args().Tail())
	if err != nil {
		return host.Findings{}, err
	}
	result, err := library.Run(c.Context, c.Args().First(), inputs)
	if err != nil {
		return host.Findings{}, err
	}
	if c.Bool("require-checks") {
		result = result.RequireChecks()
	}
	if c.IsSet("plots") {
		if err := writePlots(c, result); err != nil {
			return host.Findings{}, err
		}
	}
	return result.Trace()
}

// writePlots names the files on the error stream, so that the output stays one JSON document.
func writePlots(c *cli.Context, result *host.Result) error {
	paths, err := result.Plot(c.Context, c.String("plots"), c.String("plot-format"), displayOf(c))
	if err != nil {
		return err
	}
	for _, path := range paths {
		fmt.Fprintf(c.App.ErrWriter, inLanguage(c, "Wrote %s\n"), path)
	}
	return nil
}
