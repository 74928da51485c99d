package server

import (
	"context"
	"time"

	"go.lsp.dev/protocol"
)

// progressPatience is how long work waits for the client to agree to show it. Tests lengthen it.
var progressPatience = time.Second

// A progress shows how far some work has come. If it is nil or has no token, it shows nothing.
type progress struct {
	server  *server
	token   protocol.ProgressToken
	percent int
}

// beginProgress must not be called by the reader, since it waits for an answer.
func (s *server) beginProgress(shown bool, title string) *progress {
	p := &progress{server: s}
	if !shown {
		return p
	}
	ctx, cancel := context.WithTimeout(s.lifetime, progressPatience)
	defer cancel()
	token := protocol.Integer(s.progresses.Add(1))
	if _, err := s.conn.Call(ctx, protocol.MethodWindowWorkDoneProgressCreate, &protocol.WorkDoneProgressCreateParams{Token: token}, nil); err == nil {
		p.token = token
		p.send(&protocol.WorkDoneProgressBegin{Kind: "begin", Title: title, Percentage: new(uint32(0))})
	}
	return p
}

// report sends at most one message for each percent.
func (p *progress) report(percent int, message string) {
	if p != nil && percent > p.percent {
		p.percent = percent
		p.send(&protocol.WorkDoneProgressReport{Kind: "report", Message: &message, Percentage: new(uint32(percent))})
	}
}

func (p *progress) end() { p.send(&protocol.WorkDoneProgressEnd{Kind: "end"}) }

func (p *progress) send(value any) {
	if p == nil || p.token == nil || p.server.shutDown.Load() {
		return
	}
	if encoded, err := protocol.Marshal(value); err == nil {
		params := &protocol.ProgressParams{Token: p.token, Value: encoded}
		_ = p.server.conn.Notify(p.server.lifetime, protocol.MethodProgress, params) // it fails only when the session ends
	}
}
