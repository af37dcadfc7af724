package main

import (
	"github.com/urfave/cli/v2"

	"github.com/kugi/kugi/host"
)

func verifyCommand() *cli.Command {
	return &cli.Command{
		Name:      "verify",
		Usage:     "recompute a filled workbook, and name what has changed since the fill",
		ArgsUsage: "BOOK",
		Description: `Examples:

kugi verify filled.xlsx
kugi verify filled.xlsx --rules office --allowed-signers signers.txt`,
		Flags: withCommonFlags(
			&cli.BoolFlag{Name: "require-approved", Usage: "fail unless every clause is approved, and not revoked since"},
			&cli.BoolFlag{Name: "require-signed", Usage: "the same, with each approval signed by an allowed signer; --allowed-signers implies it"},
			&cli.StringFlag{Name: "filled-by", Usage: "fail unless the allowed signer `NAME` signed the fill"},
		),
		Action: reporting(1, 1, func(c *cli.Context, library *host.Library) (host.Findings, error) {
			progress, done := progressBar(c)
			defer done()
			return library.Verify(c.Context, c.Args().First(), host.VerifyOptions{
				RequireApproved: c.Bool("require-approved"), RequireSigned: c.Bool("require-signed"), FilledBy: c.String("filled-by"), Progress: progress,
			})
		}),
	}
}
