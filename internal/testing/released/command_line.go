package released

// This file lists the commands and flags, as the built command's help gives them.

import (
	"context"
	"fmt"
	"os/exec"
	"path/filepath"
	"regexp"
)

var (
	commandInHelp = regexp.MustCompile(`(?m)^  sorrel ([-a-z]+)`)
	flagInHelp    = regexp.MustCompile(`(?m)^  (-\S+)( \S)?`)
)

func commandLine(ctx context.Context, root, scratch string) (entries []string, err error) {
	sorrel := filepath.Join(scratch, "sorrel.exe") // Windows needs the ending, and no other system minds it
	if _, err := output(ctx, root, "go", "build", "-buildvcs=false", "-o", sorrel, "."); err != nil {
		return nil, err
	}
	help, err := output(ctx, root, sorrel, "--help")
	if err != nil {
		return nil, err
	}
	for _, command := range commandInHelp.FindAllStringSubmatch(help, -1) {
		entries = append(entries, "command "+command[1])
		help, err := output(ctx, root, sorrel, command[1], "--help")
		if err != nil {
			return nil, err
		}
		for _, flag := range flagInHelp.FindAllStringSubmatch(help, -1) {
			entry := "command " + command[1] + " " + flag[1]
			if flag[2] != "" {
				entry += " VALUE"
			}
			entries = append(entries, entry)
		}
	}
	return entries, nil
}

func output(ctx context.Context, folder, program string, arguments ...string) (string, error) {
	command := exec.CommandContext(ctx, program, arguments...)
	command.Dir = folder
	text, err := command.CombinedOutput()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s", command, err, text)
	}
	return string(text), nil
}
