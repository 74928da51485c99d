package installed

// This file runs ghc and ghc-pkg.

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"sync/atomic"
	"time"
)

const (
	// Variable names the environment variable that has the setting, where no editor gives one.
	Variable = "SORREL_GHC"
	// Off is the setting that keeps any GHC from being run.
	Off = "off"
)

// patience is how long one run may take. Tests shorten it.
var patience = time.Minute

const mostOutput = 256 << 20

// errNoGHC needs no message of its own, since Sorrel does not need one.
var errNoGHC = errors.New("there is no `ghc` on the PATH")

var errOff = errors.New("installed packages are turned off")

// locate returns the path of the ghc that a setting means. It takes none from the working folder.
func locate(setting string) (string, error) {
	switch {
	case setting == Off:
		return "", errOff
	case setting == "":
		if path, err := exec.LookPath("ghc"); err == nil {
			return path, nil
		}
		return "", errNoGHC
	case !filepath.IsAbs(setting) && filepath.Base(setting) != setting:
		return "", fmt.Errorf("the setting for GHC, %s, is not an absolute path", setting)
	}
	path, err := exec.LookPath(setting)
	if err != nil {
		return "", fmt.Errorf("the setting for GHC, %s, names no program", setting)
	}
	return path, nil
}

// packagerOf returns the ghc-pkg that belongs to a ghc: ghc-pkg-9.4 beside ghc-9.4.
func packagerOf(ghc string) (string, error) {
	resolved, _ := filepath.EvalSymlinks(ghc)
	for _, path := range []string{ghc, resolved} {
		if rest, ok := strings.CutPrefix(filepath.Base(path), "ghc"); ok {
			if found, err := exec.LookPath(filepath.Join(filepath.Dir(path), "ghc-pkg"+rest)); err == nil {
				return found, nil
			}
		}
	}
	if found, err := exec.LookPath("ghc-pkg"); err == nil {
		return found, nil
	}
	return "", fmt.Errorf("there is no `ghc-pkg` beside %s", ghc)
}

// A runner runs a few programs at a time. Once one has been too slow, it runs no more.
type runner struct {
	lifetime context.Context
	slots    chan struct{}
	tooSlow  atomic.Pointer[error]
}

func newRunner(lifetime context.Context) *runner {
	const mostAtOnce = 8
	return &runner{lifetime: lifetime, slots: make(chan struct{}, min(runtime.NumCPU(), mostAtOnce))}
}

func (r *runner) run(program string, arguments ...string) (string, error) {
	r.slots <- struct{}{}
	defer func() { <-r.slots }()
	if earlier := r.tooSlow.Load(); earlier != nil {
		return "", *earlier
	}
	ctx, cancel := context.WithTimeout(r.lifetime, patience)
	defer cancel()
	var stdout, stderr boundedBuffer
	command := exec.CommandContext(ctx, program, arguments...)
	command.Dir = filepath.Dir(program) // where no project's files are
	command.Env = append(os.Environ(), "GHC_ENVIRONMENT=-", "GHC_CHARENC=UTF-8", "LC_ALL=C.UTF-8")
	command.Stdout, command.Stderr, command.WaitDelay = &stdout, &stderr, time.Second
	err := command.Run()
	switch name := filepath.Base(program); {
	case errors.Is(ctx.Err(), context.DeadlineExceeded):
		err = fmt.Errorf("`%s` gave no answer within %v", name, patience)
		r.tooSlow.Store(&err)
		return "", err
	case err != nil:
		complaint, _, _ := strings.Cut(strings.TrimSpace(stderr.text.String()), "\n")
		return "", fmt.Errorf("`%s` failed: %.200s", name, cmp.Or(complaint, err.Error()))
	}
	return stdout.text.String(), nil
}

type boundedBuffer struct{ text bytes.Buffer }

func (b *boundedBuffer) Write(data []byte) (int, error) {
	if b.text.Len()+len(data) > mostOutput {
		return 0, errors.New("too much output")
	}
	return b.text.Write(data)
}
