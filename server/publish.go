package server

import (
	"context"
	"reflect"
	"slices"
	"sync"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
	"go.uber.org/zap"
)

// A publisher keeps the client's diagnostics in step with the latest view. It
// has no timer: it starts at once, and a newer view cancels the work on an older.
// It has a goroutine of its own, so the reader never waits for a client that is slow to read.
type publisher struct {
	lifetime context.Context
	conn     jsonrpc2.Conn
	log      *zap.Logger
	next     mailbox

	cancelLatest context.CancelFunc // guarded by the server's mutex

	// mu guards the fields below. It is held while sending, and nothing is sent
	// for a round that is cancelled, so the last word on a file is the newest.
	mu       sync.Mutex
	open     map[uri.URI]publication
	closed   map[string]publication // by path; only those that the client may have diagnostics for
	projects map[uri.URI]publication
}

// A round is the checking of a view: its open documents, and then the workspace's closed files.
type round struct {
	ctx    context.Context
	cancel context.CancelFunc
	view   *view
	typed  bool          // an edit made the view
	opened chan struct{} // closed when the open documents are done
}

// finish waits for the open documents of a round, if there is one, and cancels the rest.
func (r *round) finish() {
	if r != nil {
		<-r.opened
		r.cancel()
	}
}

// A mailbox holds at most the latest round. It has one sender at a time.
type mailbox chan round

// put never blocks.
func (m mailbox) put(r round) {
	select {
	case <-m:
	default:
	}
	m <- r
}

type publication struct {
	document    *document
	diagnostics []protocol.Diagnostic
}

func newPublisher(lifetime context.Context, conn jsonrpc2.Conn, log *zap.Logger) *publisher {
	return &publisher{
		lifetime:     lifetime,
		conn:         conn,
		log:          log,
		next:         make(mailbox, 1),
		cancelLatest: func() {},
		open:         map[uri.URI]publication{},
		closed:       map[string]publication{},
	}
}

// submit replaces the round that is waiting or running.
func (p *publisher) submit(r round) {
	p.cancelLatest()
	p.cancelLatest = r.cancel
	p.next.put(r)
}

// finish makes run return after the open documents of the latest round.
func (p *publisher) finish() { close(p.next) }

// run starts on the open documents of each round, and passes it on. It waits for no older round, whose parser cannot be stopped.
func (p *publisher) run(rest mailbox) {
	defer close(rest)
	var last *round
	for {
		select {
		case <-p.lifetime.Done():
			return
		case r, ok := <-p.next:
			if !ok {
				last.finish()
				return
			}
			last = &r
			p.releaseClosed(r.view)
			go p.publishAllOpen(r)
			rest.put(r)
		}
	}
}

// publishAllOpen lets no document wait for another, except that the last edited comes before
// its importers. Afterwards it prepares those that had their first diagnostics.
func (p *publisher) publishAllOpen(r round) {
	documents := r.view.documents
	isFirst := make([]bool, len(documents))
	editedIsDone := make(chan struct{})
	var publishing sync.WaitGroup
	for i, d := range slices.Backward(documents) { // Go runs the newest goroutine first
		publishing.Go(func() {
			diagnostics := diagnoseOpen(r.ctx, r.view, d)
			if i == 0 {
				defer close(editedIsDone)
			} else if r.view.project.Snapshot.DependsOn(d.path, documents[0].path) {
				<-editedIsDone
			}
			isFirst[i] = p.publishOpen(r, d, diagnostics)
		})
	}
	publishing.Wait()
	close(r.opened)
	for i, d := range documents {
		if isFirst[i] {
			_ = survive(p.log, func() error { // it is logged
				r.view.project.Snapshot.Prepare(d.path)
				return nil
			})
		}
	}
}

// releaseClosed leaves the diagnostics of the documents that were closed to the background, or else withdraws them.
func (p *publisher) releaseClosed(v *view) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for u, last := range p.open {
		path := last.document.path
		if slices.ContainsFunc(v.documents, func(d *document) bool { return d.uri == u }) {
			continue
		}
		delete(p.open, u)
		if _, taken := p.closed[path]; !taken && v.covers(path) && v.documentAt(path) == nil {
			p.closed[path] = last
		} else {
			p.withdraw(u)
		}
	}
}

// publishOpen sends the diagnostics of each new version, and those of another
// document if they changed, as an edit to an imported module may make them.
// It reports whether it sent the document's first.
func (p *publisher) publishOpen(r round, d *document, diagnostics []protocol.Diagnostic) bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	last, published := p.open[d.uri]
	if r.ctx.Err() != nil || last.document == d && reflect.DeepEqual(last.diagnostics, diagnostics) {
		return false
	}
	if last, ok := p.closed[d.path]; ok && last.document.uri != d.uri {
		p.withdraw(last.document.uri)
	}
	delete(p.closed, d.path)
	p.open[d.uri] = publication{d, diagnostics}
	p.send(&protocol.PublishDiagnosticsParams{URI: d.uri, Version: protocol.NewOptional(d.version), Diagnostics: diagnostics})
	return !published
}

// publishClosed sends the diagnostics of a saved file if they changed, or if it has just been closed, when some clients drop them.
func (p *publisher) publishClosed(r round, path string) {
	next, troubled := diagnoseClosed(r.ctx, r.view, path)
	p.mu.Lock()
	defer p.mu.Unlock()
	if r.ctx.Err() != nil {
		return
	}
	last, published := p.closed[path]
	if published && (!troubled || last.document.uri != next.document.uri) {
		delete(p.closed, path)
		p.withdraw(last.document.uri)
	} else if published && last.document.closed && reflect.DeepEqual(last.diagnostics, next.diagnostics) {
		return
	}
	if troubled {
		p.closed[path] = next
		p.send(&protocol.PublishDiagnosticsParams{URI: next.document.uri, Diagnostics: next.diagnostics})
	}
}

// withdrawUncovered clears the closed files that have left the workspace.
func (p *publisher) withdrawUncovered(r round) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for path, last := range p.closed {
		if r.ctx.Err() == nil && !r.view.covers(path) {
			delete(p.closed, path)
			p.withdraw(last.document.uri)
		}
	}
}

func (p *publisher) withdraw(u uri.URI) {
	p.send(&protocol.PublishDiagnosticsParams{URI: u, Diagnostics: []protocol.Diagnostic{}})
}

func (p *publisher) send(params *protocol.PublishDiagnosticsParams) {
	err := p.conn.Notify(p.lifetime, protocol.MethodTextDocumentPublishDiagnostics, params)
	if err != nil && p.lifetime.Err() == nil {
		p.log.Warn("cannot publish diagnostics", zap.Error(err))
	}
}
