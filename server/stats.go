package server

import "context"

// statsResult holds running totals, which show how little an edit costs.
type statsResult struct {
	DeclarationsParsed  int64 `json:"declarationsParsed"`
	GroupsInferred      int64 `json:"groupsInferred"`
	LocalGroupsInferred int64 `json:"localGroupsInferred"`
}

// stats answers after the diagnostics of all that came before it, those of closed files too, so that their work is counted.
func stats(ctx context.Context, v *view, _ *any) (statsResult, error) {
	for settled := (*view)(nil); settled != v && ctx.Err() == nil; settled, v = v, v.server.currentView() {
		v.server.background.skipPause()
		select {
		case <-v.settled:
		case <-ctx.Done():
		}
	}
	totals := v.server.workspace.Stats()
	return statsResult{
		DeclarationsParsed:  totals.DeclarationsParsed,
		GroupsInferred:      totals.GroupsInferred,
		LocalGroupsInferred: totals.LocalGroupsInferred,
	}, nil
}
