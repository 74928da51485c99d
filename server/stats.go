package server

import "context"

// statsResult holds running totals, which show how little an edit costs.
type statsResult struct {
	DeclarationsParsed int64 `json:"declarationsParsed"`
	GroupsInferred     int64 `json:"groupsInferred"`
}

// stats answers after the loading of the workspace and the diagnostics of the edits before it, so that their work is counted.
func stats(ctx context.Context, v *view, _ *any) (statsResult, error) {
	for _, done := range []<-chan struct{}{v.settled, v.loaded} {
		select {
		case <-done:
		case <-ctx.Done():
		}
	}
	totals := v.server.workspace.Stats()
	return statsResult{totals.DeclarationsParsed, totals.GroupsInferred}, nil
}
