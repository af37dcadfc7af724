package main

import (
	"github.com/urfave/cli/v2"

	"github.com/kugi/kugi/host"
)

func reportCommand() *cli.Command {
	return &cli.Command{
		Name:      "report",
		Usage:     "write a workbook's calculations, or with no workbook the rule book, as one HTML file",
		ArgsUsage: "[BOOK] -o FILE.html",
		Description: `Examples:

kugi report filled.xlsx -o report.html --lang ja
kugi report -o rulebook.html --rules office --only en1995`,
		Flags: withCommonFlags(append(bindingFlags(), outputFlag("write to `FILE.html`"), requireChecksFlag(),
			&cli.StringSliceFlag{Name: "only", Usage: "put in the rule book only the rule, clause or source `NAME`, with what it uses; may be repeated"},
		)...),
		Action: reporting(0, 1, writeReport),
	}
}

func writeReport(c *cli.Context, library *host.Library) (host.Findings, error) {
	out, err := required(c, "output")
	if err != nil {
		return host.Findings{}, err
	}
	if !c.Args().Present() {
		return writeRuleBook(c, library, out)
	}
	if c.IsSet("only") {
		return host.Findings{}, misusef(c, "--only is for the rule book, which takes no workbook")
	}
	progress, done := progressBar(c)
	defer done()
	return library.Report(c.Context, c.Args().First(), out, host.ReportOptions{
		Rule: c.String("rule"), Maps: c.StringSlice("map"), Encoding: c.String("encoding"),
		Lang: ifSet(c, "lang"), Units: ifSet(c, "units"), RequireChecks: c.Bool("require-checks"), Progress: progress,
	})
}

func writeRuleBook(c *cli.Context, library *host.Library, out string) (host.Findings, error) {
	names := c.StringSlice("only")
	if c.IsSet("rule") {
		names = append(names, c.String("rule"))
	}
	return library.RuleBook(c.Context, out, displayOf(c), names...)
}
