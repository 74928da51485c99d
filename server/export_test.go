package server

import (
	"context"
	"os"
	"path/filepath"
	"sync"
	"testing"
	"time"

	"go.lsp.dev/jsonrpc2"
)

// A slow machine must not make the server give up on what a test waits for.
func init() {
	lensPatience, progressPatience, shutdownPatience = time.Minute, time.Minute, time.Minute
}

// No real handler blocks or panics on demand, so the tests add some that do.
func init() {
	requests["test/block"] = func(ctx context.Context, _ *view, _ jsonrpc2.RawMessage) (any, error) {
		<-ctx.Done()
		return "partial", nil
	}
	requests["test/panic"] = func(context.Context, *view, jsonrpc2.RawMessage) (any, error) { panic("on purpose") }
	notifications["test/panic"] = func(*server, jsonrpc2.RawMessage) error { panic("on purpose") }
}

// Limit lowers the bounds on the workspace for the servers that a test starts.
func Limit(t *testing.T, entries, checked int) {
	before := defaultLimits
	defaultLimits = limits{entries: entries, checked: checked}
	t.Cleanup(func() { defaultLimits = before })
}

// Stall holds up the reading of the files with a name, by the servers that a test starts, until release is called.
func Stall(t *testing.T, name string) (reached <-chan struct{}, release func()) {
	reading, released := make(chan struct{}), make(chan struct{})
	reach := sync.OnceFunc(func() { close(reading) })
	release = sync.OnceFunc(func() { close(released) })
	openFile = func(path string) (*os.File, error) {
		if filepath.Base(path) == name {
			reach()
			<-released
		}
		return os.Open(path)
	}
	t.Cleanup(func() {
		openFile = os.Open
		release()
	})
	return reading, release
}
