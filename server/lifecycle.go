package server

// This file starts and ends a session.

import (
	"errors"
	"os"
	"slices"
	"syscall"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.uber.org/zap"
)

// shutdownPatience is how long a shutdown waits for work in progress. Tests lengthen it.
var shutdownPatience = time.Second

// livenessInterval is how often the client's process is looked for.
const livenessInterval = time.Second

func (s *server) initialize(raw jsonrpc2.RawMessage) (*protocol.InitializeResult, error) {
	if s.client != nil {
		return nil, jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server is already initialized")
	}
	params, malformed, err := decodeLeniently[protocol.InitializeParams](raw)
	if err != nil {
		return nil, err
	}
	if slices.Contains(malformed, "/capabilities") {
		return nil, jsonrpc2.NewError(jsonrpc2.InvalidParams, "the capabilities must be an object")
	}
	if len(malformed) > 0 {
		s.log.Warn("ignoring malformed parts of initialize", zap.Strings("parts", malformed))
	}
	roots, _, err := decodeLeniently[rootParams](raw)
	if err != nil {
		return nil, err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.client = newClient(params.Capabilities)
	s.initialSettings = defaultSettings
	s.configure(params.InitializationOptions)
	s.initialSettings = *s.settings.Load()
	s.isUntrusted = s.initialSettings.Untrusted
	s.forgetChangedPackages()
	s.folders = roots.paths()
	s.relist(nil)

	// A process that cannot be seen now is in another container, or on another machine.
	if pid := int(value(params.ProcessID)); pid > 0 && isAlive(pid) {
		go s.stopWithProcess(pid)
	}
	s.log.Info("initialized",
		zap.String("version", s.version),
		zap.String("client", params.ClientInfo.Name),
		zap.String("encoding", string(s.client.encoding)))
	return &protocol.InitializeResult{
		Capabilities: capabilities(s.client),
		ServerInfo:   protocol.ServerInfo{Name: "sorrel", Version: protocol.NewOptional(s.version)},
	}, nil
}

func (s *server) initialized(*protocol.InitializedParams) error {
	s.fetchSettings()
	s.show(s.view.documents)
	return s.watchFiles()
}

// shutdown lets what was asked before it finish, so that nothing follows its answer.
func (s *server) shutdown() {
	s.mu.Lock()
	s.shutDown.Store(true)
	s.publisher.finish()
	s.mu.Unlock()
	idle := make(chan struct{})
	go func() {
		s.working.Wait()
		close(idle)
	}()
	select {
	case <-idle:
	case <-time.After(shutdownPatience):
	}
}

// stopWithProcess ends the session when the client's process has ended. The end
// of the input is not enough: another child of the editor may hold the pipe open.
func (s *server) stopWithProcess(pid int) {
	for isAlive(pid) {
		select {
		case <-s.lifetime.Done():
			return
		case <-time.After(livenessInterval):
		}
	}
	s.stop(errors.New("the client's process has ended"))
}

func isAlive(pid int) bool {
	process, err := os.FindProcess(pid)
	if err != nil {
		return false
	}
	defer process.Release()
	return !errors.Is(process.Signal(syscall.Signal(0)), os.ErrProcessDone)
}
