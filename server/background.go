package server

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"

	"sorrel/analysis"
)

// typingPause is how long after an edit the closed files wait, so that no core is busy with them at the next key.
const typingPause = 200 * time.Millisecond

// A background keeps the diagnostics of the workspace's closed files current. It takes each round when
// the publisher has done the open documents. A newer view cancels it, and what it had checked stays checked.
type background struct {
	server *server
	next   mailbox
	hurry  chan struct{} // ends a pause

	// Only run uses these.
	loaded   []mount       // the roots that have been gone through once
	progress *progress     // of the first pass over other roots, or nil
	warning  string        // the last that the user was given
	epoch    int           // that of the last view whose closed files were all done
	mark     analysis.Mark // how far its checks had come by then
}

func newBackground(s *server) *background {
	return &background{server: s, next: make(mailbox, 1), hurry: make(chan struct{}, 1)}
}

func (b *background) run() {
	for r := range b.next {
		if b.pause(r) && r.view.ready {
			_ = survive(b.server.log, func() error { // it is logged
				b.check(r)
				return nil
			})
		}
		r.cancel()
	}
}

// pause reports whether a round is still the latest when its time has come.
func (b *background) pause(r round) bool {
	select {
	case <-r.ctx.Done():
	case <-r.opened:
	}
	if r.typed {
		select {
		case <-r.ctx.Done():
		case <-b.hurry:
		case <-time.After(typingPause):
		}
	}
	return r.ctx.Err() == nil
}

// skipPause is for whoever waits for the diagnostics.
func (b *background) skipPause() {
	select {
	case b.hurry <- struct{}{}:
	default:
	}
}

func (b *background) check(r round) {
	if r.view.epoch != b.epoch || !b.checkChanged(r) {
		b.checkAll(r)
	}
	if r.ctx.Err() == nil {
		b.epoch, b.mark = r.view.epoch, r.view.project.Snapshot.Mark()
	}
}

// checkChanged is enough after edits alone. It fails if they reach a file that has no
// diagnostics of its own, since any of its importers may have to report on it.
func (b *background) checkChanged(r round) bool {
	v := r.view
	done := map[string]bool{}
	changed, mark := v.project.Snapshot.ChangedSince(b.mark)
	for len(changed) > 0 && r.ctx.Err() == nil {
		for _, path := range changed {
			if !v.isReported(path) {
				return false
			}
			if !done[path] && v.documentAt(path) == nil {
				done[path] = true
				b.server.publisher.publishClosed(r, path)
			}
		}
		changed, mark = v.project.Snapshot.ChangedSince(mark)
	}
	b.server.adopt(v, nil)
	return true
}

func (b *background) checkAll(r round) {
	s, v := b.server, r.view
	paths, gap := b.cover(v.listing)
	covered := make(map[string]bool, len(paths))
	for _, path := range paths {
		covered[path] = true
	}
	s.adopt(v, covered)
	if r.ctx.Err() != nil {
		return
	}
	b.warn(gap)
	s.publisher.withdrawUncovered(r)
	s.publisher.publishProjects(r, paths)

	if b.progress == nil && len(paths) > 0 && !slices.Equal(b.loaded, v.listing.roots) {
		b.progress = s.beginProgress(v.client.showsProgress, "Loading Sorrel files")
	}
	for i, path := range paths {
		if r.ctx.Err() != nil {
			return
		}
		b.progress.report(100*i/len(paths), fmt.Sprintf("%d of %d", i, len(paths)))
		if v.documentAt(path) == nil {
			s.publisher.publishClosed(r, path)
		}
	}
	b.progress.end()
	b.progress, b.loaded = nil, v.listing.roots
	s.adopt(v, nil)
}

// cover returns the files that are to have diagnostics, and why that is not all of the workspace's.
func (b *background) cover(l *listing) ([]string, error) {
	found, most := l.inRoots(), b.server.limits.checked
	paths := slices.DeleteFunc(slices.Clone(found.paths), isLibraryCopy)
	if len(paths) > most {
		return paths[:most], errors.Join(fmt.Errorf("only %d of the workspace's %d source files are checked in the background", most, len(paths)), found.gap)
	}
	return paths, found.gap
}

// warn tells the user of each new gap once.
func (b *background) warn(gap error) {
	warning := ""
	if gap != nil {
		warning = fmt.Sprintf("Some files get no diagnostics until they are opened: %v.", gap)
	}
	if warning != "" && warning != b.warning {
		b.server.warn(warning)
	}
	b.warning = warning
}

// adopt supersedes v, if it is still the current view and was made without knowing what the background has found:
// the files to cover, unless that is nil, or a link that an import led through.
func (s *server) adopt(v *view, covered map[string]bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.view != v || s.shutDown.Load() {
		return
	}
	coversOthers := covered != nil && (s.covered == nil || !maps.Equal(s.covered, covered))
	if coversOthers {
		s.covered = covered
	}
	if s.forgetChangedLinks() || coversOthers {
		s.show(v.documents)
	}
}

// covers reports whether a file has diagnostics while it is closed. Until the workspace has been listed, that is a guess.
func (v *view) covers(path string) bool {
	if v.covered == nil {
		return v.listing.hasInRoots(path)
	}
	return v.covered[path]
}
