package sandbox

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"sorrel/analysis"
	"sorrel/internal/eval"
	"sorrel/internal/links"
	"sorrel/internal/project"
	"sorrel/internal/project/installed"
	"sorrel/internal/prompt"
)

// Serve returns at once, unless this process is a child of Run: then it answers, and
// exits. An executable that calls Run, a test included, calls Serve before all else.
func Serve() {
	if os.Getenv(marker) == "" {
		return
	}
	var request Request
	err := json.NewDecoder(os.Stdin).Decode(&request)
	if err == nil {
		time.AfterFunc(request.Timeout+2*grace, func() { os.Exit(1) }) // the parent may be gone
		err = json.NewEncoder(os.Stdout).Encode(answer(request))
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	os.Exit(0)
}

func answer(request Request) Result {
	ctx, cancel := context.WithTimeoutCause(context.Background(), request.Timeout, tooSlow(request))
	defer cancel()
	var linked links.Table
	workspace := analysis.NewLinkedWorkspace(os.ReadFile, &linked)
	workspace.SetProjects(project.NewFinder(request.ProjectFiles))
	workspace.SetPackages(installed.NewStore(ctx, request.GHC, func(string) {}).ForRunning())
	for path, text := range request.Unsaved {
		workspace.Open(linked.Add(path), text.Text, text.Dialect)
	}
	var out limitedOutput
	system := eval.System{
		Stdin: strings.NewReader(""), Stdout: &out, Stderr: &out, CommandLine: []string{request.Path}, Isolated: true, Memory: request.Memory,
	}
	scope, err := prompt.Open(ctx, workspace.Snapshot(), linked.Add(request.Path), system, filepath.Base)
	fails := false
	if err == nil && request.Law == "" {
		err = scope.Evaluate(ctx, request.Expression)
	} else if err == nil {
		err = scope.Test(ctx, prompt.Plan{Only: request.Law, Patience: request.Timeout}, func(outcome prompt.Outcome) {
			fails = fails || outcome.Fails
			_, _ = fmt.Fprintln(&out, outcome.Line) // out knows when it is full
		})
	}
	if out.full {
		return failure(out.String()+"...", errTooLong)
	}
	if err != nil {
		return failure(out.String(), cmp.Or(context.Cause(ctx), err))
	}
	return Result{out.String(), fails}
}

var errTooLong = eval.NewHalt(fmt.Sprint("stopped after ", maxOutput, " bytes of output"))

type limitedOutput struct {
	text []byte
	full bool
}

func (o *limitedOutput) Write(data []byte) (int, error) {
	count := min(len(data), maxOutput-len(o.text))
	if o.text = append(o.text, data[:count]...); count < len(data) {
		o.full = true
		return count, errTooLong
	}
	return count, nil
}

func (o *limitedOutput) String() string {
	return strings.TrimSuffix(strings.ToValidUTF8(string(o.text), ""), "\n")
}
