package cli

import (
	"flag"
	"strings"

	"sorrel/internal/terminal"
)

func printHelp(p *terminal.Printer) {
	p.Printf("Sorrel checks and runs Sorrel (.srl) and Haskell 2010 (.hs, .lhs) programs, and serves editors.\n\nUsage:\n")
	var rows [][2]string
	for _, cmd := range commands {
		rows = append(rows, [2]string{"sorrel " + cmd.usage(), cmd.summary})
	}
	printTable(p, append(rows,
		[2]string{"sorrel [COMMAND] --help", "Show this help, or a command's flags"},
		[2]string{"sorrel --version", "Show the version"}))
	p.Printf("\nThe exit status is 0, or 1 when a program has errors or fails, or 2 when the call is wrong.\n")
}

func (cmd command) usage() string { return strings.TrimSpace(cmd.name + " " + cmd.synopsis) }

func (cmd command) printHelp(p *terminal.Printer, flags *flag.FlagSet) {
	p.Printf("Usage: sorrel %s\n\n%s.\n", cmd.usage(), cmd.summary)
	var rows [][2]string
	flags.VisitAll(func(f *flag.Flag) {
		dashes := "--"
		if len(f.Name) == 1 {
			dashes = "-"
		}
		operand, usage := flag.UnquoteUsage(f)
		rows = append(rows, [2]string{strings.TrimSpace(dashes + f.Name + " " + operand), usage})
	})
	if len(rows) > 0 {
		p.Printf("\nFlags:\n")
		printTable(p, rows)
	}
}

func printTable(p *terminal.Printer, rows [][2]string) {
	width := 0
	for _, row := range rows {
		width = max(width, len(row[0]))
	}
	for _, row := range rows {
		p.Printf("  %-*s   %s\n", width, row[0], row[1])
	}
}
