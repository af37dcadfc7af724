package main

import (
	"github.com/urfave/cli/v2"

	"github.com/kugi/kugi/host"
)

func fitCommand() *cli.Command {
	return &cli.Command{
		Name:      "fit",
		Usage:     "find the constants of a clause from a table of measurements",
		ArgsUsage: "CLAUSE MEASUREMENTS [name=value...]",
		Description: `The table has a column for the measured result, headed "value [unit]" or with its symbol,
and one for each parameter that was varied. The parameters that have no column and no value are fitted.

Examples:

kugi fit matsuo1980.FoundationDepth depths.csv --by series
kugi fit matsuo1980.ExponentialLaw test.csv Pmax=132kgf --column delta=slip --column value=load`,
		Flags: withCommonFlags(mathFlag(), encodingFlag(),
			&cli.StringSliceFlag{Name: "column", Usage: "read a parameter, or the value, under another header: `name=HEADER`"},
			&cli.StringSliceFlag{Name: "start", Usage: "begin the search at `name=value`"},
			&cli.StringFlag{Name: "by", Usage: "fit the rows of each value of the column `HEADER` on their own"},
		),
		Action: reporting(2, unlimited, fitClause),
	}
}

func fitClause(c *cli.Context, library *host.Library) (host.Findings, error) {
	fixed, err := namedValues(c, c.Args().Slice()[2:])
	if err != nil {
		return host.Findings{}, err
	}
	start, err := namedValues(c, c.StringSlice("start"))
	if err != nil {
		return host.Findings{}, err
	}
	columns, err := namedValues(c, c.StringSlice("column"))
	if err != nil {
		return host.Findings{}, err
	}
	return library.Fit(c.Context, c.Args().First(), c.Args().Get(1),
		host.FitOptions{Fixed: fixed, Start: start, Columns: columns, By: c.String("by"), Encoding: c.String("encoding")})
}
