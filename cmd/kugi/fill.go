package main

import (
	"github.com/urfave/cli/v2"

	"github.com/kugi/kugi/host"
)

func fillCommand() *cli.Command {
	return &cli.Command{
		Name:      "fill",
		Usage:     "compute the cases of workbooks or CSV files, and write in their results",
		ArgsUsage: "FILE... -o OUT",
		Description: `Examples:

kugi fill columns.xlsx -o filled.xlsx
kugi fill cases.csv -o results.csv --rule sawada1980/layered-column
kugi fill form.xlsx --map form.toml --dry-run
kugi fill list.xlsx --write-map list.toml --ignore "Self-weight"
kugi fill jobs/*.xlsx -o filled/ --require-approved --rules office`,
		Flags: withCommonFlags(append(bindingFlags(), outputFlag("write to `OUT`: a file, or a folder for several"),
			&cli.StringSliceFlag{Name: "ignore", Usage: "leave out the column headed `HEADER`, or a sheet, or rows such as 12:20; may be repeated"},
			&cli.BoolFlag{Name: "in-place", Usage: "replace each file with its filled copy"},
			&cli.BoolFlag{Name: "values", Usage: "write values alone, with no live formulas"},
			&cli.BoolFlag{Name: "dry-run", Usage: "show what would be read and written, and write nothing"},
			&cli.StringFlag{Name: "write-map", Usage: "save the reading as `MAP.toml`, to correct it; with no output, write nothing else", TakesFile: true},
			&cli.BoolFlag{Name: "overwrite", Usage: "let results replace values and formulas of your own"},
			&cli.BoolFlag{Name: "require-checks", Usage: "make a case UNCHECKED that gives only capacities"},
			&cli.BoolFlag{Name: "require-approved", Usage: "refuse a rule unless it and its clauses are approved"},
			&cli.BoolFlag{Name: "require-signed", Usage: "the same, with each approval signed by an allowed signer"},
			&cli.StringFlag{Name: "key", Usage: "sign the workbook's record with the SSH key in `FILE`", TakesFile: true},
		)...),
		Action: reporting(1, unlimited, func(c *cli.Context, library *host.Library) (host.Findings, error) {
			out := c.String("output")
			hasOutput := out != "" || c.Bool("in-place")
			dryRun := c.Bool("dry-run") || !hasOutput && c.IsSet("write-map")
			switch {
			case !hasOutput && !dryRun:
				return host.Findings{}, misusef(c, "name the output with -o, or add --in-place")
			case out != "" && c.Bool("in-place"):
				return host.Findings{}, misusef(c, "give either -o or --in-place")
			}
			progress, done := progressBar(c)
			defer done()
			return library.FillAll(c.Context, expand(c.Args().Slice()), c.String("output"), host.FillOptions{
				Rule: c.String("rule"), Maps: c.StringSlice("map"), Encoding: c.String("encoding"), Lang: ifSet(c, "lang"), Units: ifSet(c, "units"),
				Values: c.Bool("values"), DryRun: dryRun, Overwrite: c.Bool("overwrite"),
				RequireApproved: c.Bool("require-approved"), RequireSigned: c.Bool("require-signed"), Progress: progress,
				Ignore: c.StringSlice("ignore"), RequireChecks: c.Bool("require-checks"), WriteMap: c.String("write-map"),
				Key: c.String("key"), Passphrase: askPassphrase,
			})
		}),
	}
}

// bindingFlags say what a file of cases does not say itself.
func bindingFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "rule", Usage: "the `RULE` of tables and forms that name none"},
		&cli.StringSliceFlag{Name: "map", Usage: "bind cells as `MAP.toml` says; may be repeated", TakesFile: true},
		encodingFlag(),
	}
}

func encodingFlag() cli.Flag {
	return &cli.StringFlag{Name: "encoding", Usage: "read CSV as `utf-8`, utf-16le, utf-16be, shift_jis or windows-1252; by default it is detected"}
}
