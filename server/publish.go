package server

import (
	"context"
	"reflect"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.uber.org/zap"
)

// A publisher keeps the client's diagnostics in step with the latest view. It
// has no timer: it starts at once, and a newer view cancels the work on an older.
// One goroutine sends them all, so that they arrive in order and the reader
// never waits for a client that is slow to read.
type publisher struct {
	conn jsonrpc2.Conn
	log  *zap.Logger
	next chan round // holds at most the latest round

	cancelLatest context.CancelFunc     // used by the reader only
	published    map[string]publication // by path; used by run only
}

// A round is the checking of every open document of a view.
type round struct {
	ctx    context.Context
	cancel context.CancelFunc
	view   *view
}

type publication struct {
	document    *document
	diagnostics []protocol.Diagnostic
}

func newPublisher(conn jsonrpc2.Conn, log *zap.Logger) *publisher {
	return &publisher{
		conn:         conn,
		log:          log,
		next:         make(chan round, 1),
		cancelLatest: func() {},
		published:    map[string]publication{},
	}
}

// submit replaces the round that is waiting or running. It never blocks.
func (p *publisher) submit(r round) {
	p.cancelLatest()
	p.cancelLatest = r.cancel
	select {
	case <-p.next:
	default:
	}
	p.next <- r
}

// finish makes run return after the latest round.
func (p *publisher) finish() { close(p.next) }

func (p *publisher) run(ctx context.Context) {
	for {
		select {
		case <-ctx.Done():
			return
		case r, ok := <-p.next:
			if !ok {
				return
			}
			p.withdrawClosed(ctx, r.view)
			p.publishOpen(ctx, r)
			r.cancel()
		}
	}
}

func (p *publisher) withdrawClosed(ctx context.Context, v *view) {
	for path, last := range p.published {
		if d := v.documentAt(path); d == nil || d.uri != last.document.uri {
			delete(p.published, path)
			p.send(ctx, &protocol.PublishDiagnosticsParams{URI: last.document.uri, Diagnostics: []protocol.Diagnostic{}})
		}
	}
}

// publishOpen sends the diagnostics of each new version, and those of other
// documents if they changed, as an edit to an imported module may make them.
func (p *publisher) publishOpen(ctx context.Context, r round) {
	for _, d := range r.view.documents {
		diagnostics := diagnose(r.ctx, r.view, d)
		if r.ctx.Err() != nil {
			return
		}
		if last := p.published[d.path]; last.document == d && reflect.DeepEqual(last.diagnostics, diagnostics) {
			continue
		}
		p.published[d.path] = publication{d, diagnostics}
		p.send(ctx, &protocol.PublishDiagnosticsParams{
			URI:         d.uri,
			Version:     protocol.NewOptional(d.version),
			Diagnostics: diagnostics,
		})
	}
}

func (p *publisher) send(ctx context.Context, params *protocol.PublishDiagnosticsParams) {
	err := p.conn.Notify(ctx, protocol.MethodTextDocumentPublishDiagnostics, params)
	if err != nil && ctx.Err() == nil {
		p.log.Warn("cannot publish diagnostics", zap.Error(err))
	}
}
