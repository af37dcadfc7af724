package main

import (
	"context"
	"fmt"
	"os"

	"github.com/urfave/cli/v2"
	"golang.org/x/term"

	"github.com/kugi/kugi/host"
)

func reviewCommand() *cli.Command {
	return &cli.Command{
		Name:  "review",
		Usage: "approve and revoke clauses, and see where each stands",
		Description: `The ledger is reviews.jsonl in the --rules folder.

Example:

kugi review status sawada1980/layered-column --rules office`,
		Subcommands: []*cli.Command{{
			Name:      "status",
			Usage:     "show which are drafts, approved, changed since approval, or revoked",
			ArgsUsage: "[RULE-OR-CLAUSE-OR-SOURCE...]",
			Description: `The exit status is 1 if an approval has lapsed.

Example:

kugi review status --rules office`,
			Flags: withCommonFlags(),
			Action: reporting(0, unlimited, func(c *cli.Context, library *host.Library) (host.Findings, error) {
				return library.ReviewStatus(c.Args().Slice()...)
			}),
		},
			decisionCommand("approve", "approve a rule or clause as it now reads, with all that it uses", (*host.Library).Approve),
			decisionCommand("revoke", "withdraw the approvals of a rule or clause", (*host.Library).Revoke),
		},
	}
}

func decisionCommand(name, usage string, decide func(*host.Library, context.Context, string, host.Decision) (host.Findings, error)) *cli.Command {
	return &cli.Command{
		Name:      name,
		Usage:     usage,
		ArgsUsage: "RULE-OR-CLAUSE",
		Description: `Example:

kugi review ` + name + ` sawada1980/layered-column --by "$USER" --key ~/.ssh/id_ed25519 --rules office`,
		Flags: withCommonFlags(
			&cli.StringFlag{Name: "by", Usage: "the reviewer's `NAME`"},
			&cli.StringFlag{Name: "note", Usage: "what was checked, or why, as `TEXT`"},
			&cli.StringFlag{Name: "key", Usage: "sign with the SSH key in `FILE`; for a public or locked key, an agent signs", TakesFile: true},
		),
		Action: reporting(1, 1, func(c *cli.Context, library *host.Library) (host.Findings, error) {
			return decide(library, c.Context, c.Args().First(),
				host.Decision{By: c.String("by"), Note: c.String("note"), Key: c.String("key"), Passphrase: askPassphrase})
		}),
	}
}

func askPassphrase() ([]byte, error) {
	if !term.IsTerminal(int(os.Stdin.Fd())) {
		return nil, failuref("it has a passphrase, and there is no terminal to ask at")
	}
	fmt.Fprint(os.Stderr, "Passphrase: ")
	defer fmt.Fprintln(os.Stderr)
	return term.ReadPassword(int(os.Stdin.Fd()))
}
