package server

// This file has installed packages read in the background, and the files checked again when they have been.

import (
	"context"
	"os"
	"strings"

	"sorrel/internal/project/installed"
)

// packages are those of one setting, for as long as their databases stay the same.
type packages struct {
	*installed.Background
	setting string
	stop    context.CancelFunc
}

// ghcSetting returns the editor's, or else the environment's.
func (s *server) ghcSetting() string {
	switch setting := s.settings.Load().GHC; {
	case s.isUntrusted:
		return installed.Off
	case setting != "":
		return setting
	}
	return os.Getenv(installed.Variable)
}

// forgetChangedPackages reports whether the setting or the packages have changed, and then has them read afresh.
func (s *server) forgetChangedPackages() bool {
	setting := s.ghcSetting()
	if s.packages.Background != nil {
		if setting == s.packages.setting && !s.packages.IsStale() {
			return false
		}
		s.packages.stop()
	}
	ctx, stop := context.WithCancel(s.lifetime)
	store := installed.NewStore(ctx, setting, func(message string) { go s.warn(strings.ToUpper(message[:1]) + message[1:] + ".") })
	s.packages = packages{store.InBackground(s.readPackages), setting, stop}
	s.workspace.SetPackages(s.packages.Background)
	return true
}

// readPackages is called on a goroutine of its own.
func (s *server) readPackages(title string, work func()) {
	progress := s.beginProgress(s.client.showsProgress, title)
	_ = survive(s.log, func() error { // it is logged
		work()
		return nil
	})
	progress.end()
	s.mu.Lock()
	defer s.mu.Unlock()
	if !s.shutDown.Load() {
		s.workspace.SetPackages(s.packages.Background)
		s.show(s.view.documents)
		s.refreshHints()
	}
}

// applySettings is for when they have changed.
func (s *server) applySettings() {
	if !s.shutDown.Load() && s.forgetChangedPackages() {
		s.show(s.view.documents)
	}
	s.refreshHints()
}
