// Sorrel checks Sorrel and Haskell 2010 programs, and serves editors over LSP.
// Run "sorrel --help" for its commands.
package main

import (
	"os"

	"sorrel/internal/cli"
)

func main() {
	os.Exit(cli.Main())
}
