package server

// This file keeps the user's settings. They come in initializationOptions, in
// workspace/didChangeConfiguration, or as the answer to workspace/configuration.

import (
	"go.lsp.dev/protocol"
	"go.uber.org/zap"
)

const settingsSection = "sorrel"

type settings struct {
	InlayHints hintSettings `json:"inlayHints"`
	// GHC is the path of the one whose packages are read, or "off".
	GHC string `json:"ghc"`
	// Untrusted counts only among the initializationOptions, which a workspace has no say in.
	Untrusted bool `json:"untrusted"`
}

type hintSettings struct {
	Coercions  bool `json:"coercions"`
	Defaults   bool `json:"defaults"`
	Locals     bool `json:"locals"`
	Signatures bool `json:"signatures"`
}

var defaultSettings = settings{
	InlayHints: hintSettings{Coercions: true, Defaults: true, Locals: true, Signatures: true},
}

func (s *server) didChangeConfiguration(params *protocol.DidChangeConfigurationParams) error {
	if isEmpty(params.Settings) {
		s.fetchSettings()
	} else if s.configure(params.Settings) {
		s.applySettings()
	}
	return nil
}

// fetchSettings asks for the settings. The answer is dropped if newer ones overtake it.
func (s *server) fetchSettings() {
	if !s.client.givesSettings {
		return
	}
	old := new(*s.settings.Load())
	s.settings.Store(old) // a new pointer, so that the answers to earlier questions are dropped too
	go func() {
		params := &protocol.ConfigurationParams{Items: []protocol.ConfigurationItem{{Section: new(settingsSection)}}}
		var answers []protocol.LSPAny
		if !s.call(protocol.MethodWorkspaceConfiguration, params, &answers) || len(answers) != 1 {
			return
		}
		if next := s.parseSettings(answers[0]); next != nil && *next != *old && s.settings.CompareAndSwap(old, next) {
			s.mu.Lock()
			defer s.mu.Unlock()
			s.applySettings()
		}
	}()
}

// configure replaces the settings, and reports whether they changed.
func (s *server) configure(raw protocol.LSPAny) bool {
	next := s.parseSettings(raw)
	return next != nil && *s.settings.Swap(next) != *next
}

// parseSettings reads our section, alone or within all the editor's settings.
// What it omits has its default, and an empty one means the initializationOptions.
// The result is nil if raw is malformed, or has only the sections of others.
func (s *server) parseSettings(raw protocol.LSPAny) *settings {
	if isEmpty(raw) {
		return new(s.initialSettings)
	}
	var members protocol.LSPObject
	if protocol.Unmarshal(raw, &members) == nil {
		if section, ok := members[settingsSection]; ok {
			return s.parseSettings(section)
		}
		if members["inlayHints"] == nil && members["ghc"] == nil && members["untrusted"] == nil {
			return nil
		}
	}
	parsed := defaultSettings
	if err := protocol.Unmarshal(raw, &parsed); err != nil {
		s.log.Warn("ignoring malformed settings", zap.Error(err))
		return nil
	}
	return &parsed
}

func isEmpty(raw protocol.LSPAny) bool {
	var members protocol.LSPObject
	return len(raw) == 0 || protocol.Unmarshal(raw, &members) == nil && len(members) == 0
}
