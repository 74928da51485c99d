package repl

// This file reads lines: from a pipe as they are, and from a terminal with editing, history and completion.

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/peterh/liner"

	"sorrel/syntax"
)

// An Input gives lines without their ends, and then io.EOF.
type Input interface {
	Line(label string, complete Completer) (string, error)
}

// A Completer returns the words that could end a text, and the part of the text before the word.
type Completer func(text string) (before string, words []string)

// errDropped is what Ctrl-C makes of a line.
var errDropped = liner.ErrPromptAborted

// Pipe is an Input that shows no prompt. A program that reads from the same reader gets the lines that follow.
type Pipe struct{ *bufio.Reader }

// Line implements Input.
func (p Pipe) Line(string, Completer) (string, error) {
	line, err := p.ReadString('\n')
	if errors.Is(err, io.EOF) && line != "" {
		err = nil
	}
	return strings.TrimRight(line, "\r\n"), err
}

// An Editor is the Input of the process's terminal.
type Editor struct {
	history bytes.Buffer
	path    string // where the history is kept, or ""
}

// NewEditor returns an editor with the history of earlier runs.
func NewEditor() *Editor {
	e := &Editor{}
	if folder, err := os.UserCacheDir(); err == nil {
		e.path = filepath.Join(folder, "sorrel", "history")
		earlier, _ := os.ReadFile(e.path) // at first there is none
		e.history.Write(earlier)
	}
	return e
}

// Line implements Input. Between lines the terminal has its own settings, for programs to read from.
func (e *Editor) Line(label string, complete Completer) (string, error) {
	state := liner.NewLiner()
	defer state.Close()
	state.SetCtrlCAborts(true)
	state.SetMultiLineMode(true)
	state.SetTabCompletionStyle(liner.TabPrints)
	state.SetWordCompleter(func(line string, position int) (string, []string, string) {
		characters := []rune(line)
		before, words := complete(string(characters[:position]))
		return before, words, string(characters[position:])
	})
	_, _ = state.ReadHistory(bytes.NewReader(e.history.Bytes())) // a damaged history is merely shorter
	line, err := state.Prompt(label)
	if strings.TrimSpace(line) != "" {
		state.AppendHistory(line)
		e.history.Reset()
		_, _ = state.WriteHistory(&e.history) // a buffer takes all
		e.save()
	}
	return line, err
}

// save does its best: a history that cannot be kept is no reason to stop.
func (e *Editor) save() {
	if e.path != "" && os.MkdirAll(filepath.Dir(e.path), 0o700) == nil {
		_ = os.WriteFile(e.path, e.history.Bytes(), 0o600)
	}
}

// complete offers commands, the files after `:load`, and otherwise names in scope.
func (r *repl) complete(text string) (before string, words []string) {
	if call, isCommand := strings.CutPrefix(text, ":"); isCommand {
		name, operand, hasOperand := strings.Cut(call, " ")
		if !hasOperand {
			for _, c := range commands() {
				if strings.HasPrefix(c.name, name) {
					words = append(words, c.name+" ")
				}
			}
			return ":", words
		}
		if c, ok := commandNamed(name); ok && c.name == "load" {
			return strings.TrimSuffix(text, operand), files(operand)
		}
	}
	before = strings.TrimRightFunc(text, func(c rune) bool { return unicode.IsLetter(c) || unicode.IsDigit(c) || strings.ContainsRune("_'.", c) })
	if before == text {
		return text, nil
	}
	return before, r.scope.Names(text[len(before):])
}

func files(prefix string) (paths []string) {
	folder, start := filepath.Split(prefix)
	entries, _ := os.ReadDir(filepath.Clean(folder)) // what cannot be read has nothing to offer
	for _, entry := range entries {
		_, isSource := syntax.DialectOf(entry.Name())
		switch {
		case !strings.HasPrefix(entry.Name(), start):
		case entry.IsDir():
			paths = append(paths, folder+entry.Name()+string(filepath.Separator))
		case isSource:
			paths = append(paths, folder+entry.Name())
		}
	}
	return paths
}
