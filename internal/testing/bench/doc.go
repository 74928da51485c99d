// Package bench times the sorrel command beside GHC and Hugs. Times drift, so each
// benchmark runs both sides and reports their ratio. This prints the table in docs/performance.md:
//
//	go test ./internal/testing/bench -run '^$' -bench Targets -benchtime 1x
//
// A pattern such as Targets/Edits gives one group of its rows.
package bench
