package cli

import (
	"context"
	"flag"
	"io"
	"os"

	"go.uber.org/zap"
	"go.uber.org/zap/zapcore"

	"sorrel/server"
)

var lspCommand = command{
	name:     "lsp",
	synopsis: "[--stdio] [--log FILE]",
	summary:  "Serve an editor on standard input and output",
	define: func(flags *flag.FlagSet) action {
		flags.Bool("stdio", true, "Accepted because editors pass it; there is no other transport")
		logFile := flags.String("log", "", "Append the log to `FILE` instead of standard error")
		verbose := flags.Bool("verbose", false, "Log every message, with the time that it took")
		return func(ctx context.Context, c *console, _ []string) error {
			return serve(ctx, c, *logFile, *verbose)
		}
	},
}

func serve(ctx context.Context, c *console, logFile string, verbose bool) error {
	logOutput := c.stderr.Out
	if logFile != "" {
		file, err := os.OpenFile(logFile, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600)
		if err != nil {
			return callErrorf("cannot log to %s: %w", logFile, withoutPath(err))
		}
		defer file.Close()
		logOutput = file
	}
	connection := struct {
		io.ReadCloser
		io.Writer
	}{io.NopCloser(c.stdin), c.stdout.Out}
	return server.Serve(ctx, connection, server.Options{Log: newLog(logOutput, verbose), Version: version})
}

func newLog(output io.Writer, verbose bool) *zap.Logger {
	level := zap.InfoLevel
	if verbose {
		level = zap.DebugLevel
	}
	encoder := zapcore.NewConsoleEncoder(zap.NewDevelopmentEncoderConfig())
	return zap.New(zapcore.NewCore(encoder, zapcore.Lock(zapcore.AddSync(output)), level))
}
