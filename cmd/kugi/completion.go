package main

import (
	"embed"

	"github.com/urfave/cli/v2"
)

//go:embed completion
var completionScripts embed.FS

func completionCommand() *cli.Command {
	return &cli.Command{
		Name:      "completion",
		Usage:     "print the script that completes commands, rules and inputs in a shell",
		ArgsUsage: "bash|zsh|fish|powershell",
		Description: `Examples, each a line for the shell's start-up file:

source <(kugi completion bash)
source <(kugi completion zsh)
kugi completion fish | source
kugi completion powershell | Out-String | Invoke-Expression`,
		Flags: withCommonFlags(),
		Action: func(c *cli.Context) error {
			script, err := completionScripts.ReadFile("completion/kugi." + c.Args().First())
			if err != nil || c.NArg() != 1 {
				return misusef(c, "name one shell: bash, zsh, fish or powershell")
			}
			_, err = c.App.Writer.Write(script)
			return err
		},
	}
}
