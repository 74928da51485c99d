// Package bench times the sorrel command against GHC, on a generated module of
// 10,000 lines. Each benchmark runs both, and reports the ratio as times-faster.
//
//	go test ./internal/bench -run '^$' -bench .
package bench
