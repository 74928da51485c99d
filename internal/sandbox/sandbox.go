// Package sandbox runs code for the editor, in a child process of this same executable.
//
// The code can do no I/O, and has limits on its time, memory and output. Whatever
// it does, the process that asked goes on.
package sandbox

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"time"

	"sorrel/syntax"
)

// A Request asks for the value of an expression, or for the trial of a law or a property, in the scope of a file.
type Request struct {
	Path string
	// Unsaved has the texts that win over the disk, by path.
	Unsaved map[string]Text
	// ProjectFiles has the same for those.
	ProjectFiles map[string]string
	// GHC is the setting for installed packages, which are listed only to say why an import cannot be run.
	GHC string
	// Expression is evaluated if Law is empty.
	Expression string
	// Law is the code of the lens of a law or a property.
	Law string
	// Timeout is DefaultTimeout if it is zero.
	Timeout time.Duration
	// Memory is DefaultMemory if it is zero.
	Memory uint64
}

// A Text is the content of a buffer.
type Text struct {
	Text    string
	Dialect syntax.Dialect
}

// A Result is what there is to show, with no line break at its end.
type Result struct {
	// Output has the value, or the lines that `sorrel test` prints for the law. If Failed, it says why.
	Output string
	Failed bool
}

// The limits.
const (
	DefaultTimeout = 5 * time.Second
	DefaultMemory  = 512 << 20
	maxOutput      = 4 << 10
	// grace is how long after its timeout a child is killed, if it has not answered.
	grace = 2 * time.Second
)

// marker is the environment variable that tells a child what it is.
const marker = "SORREL_SANDBOX"

// Run fails only if ctx is done, or if no child can be started.
func Run(ctx context.Context, request Request) (Result, error) {
	if os.Getenv(marker) != "" {
		return Result{}, errors.New("this executable does not call sandbox.Serve")
	}
	request.Timeout, request.Memory = cmp.Or(request.Timeout, DefaultTimeout), cmp.Or(request.Memory, DefaultMemory)
	executable, err := os.Executable()
	if err != nil {
		return Result{}, err
	}
	encoded, err := json.Marshal(request)
	if err != nil {
		return Result{}, err
	}
	limited, cancel := context.WithTimeout(ctx, request.Timeout+grace)
	defer cancel()
	child := exec.CommandContext(limited, executable)
	child.Env, child.Stdin = append(os.Environ(), marker+"=1"), bytes.NewReader(encoded)
	answer, err := child.Output()

	var result Result
	exit, exited := errors.AsType[*exec.ExitError](err)
	switch {
	case ctx.Err() != nil:
		return Result{}, ctx.Err()
	case limited.Err() != nil:
		return failure("", tooSlow(request)), nil
	case exited:
		reason, _, _ := strings.Cut(string(exit.Stderr), "\n")
		return failure("", fmt.Errorf("the evaluation ended with %w %s", exit, reason)), nil
	case err == nil:
		err = json.Unmarshal(answer, &result)
	}
	return result, err
}

func tooSlow(request Request) error { return fmt.Errorf("stopped after %v", request.Timeout) }

func failure(output string, reason error) Result {
	if output != "" {
		output += "\n"
	}
	return Result{strings.TrimSpace(output + reason.Error()), true}
}
