;;; sorrel-mode.el --- Edit Sorrel, with its language server  -*- lexical-binding: t -*-

;; Version: 0.1.0
;; Package-Requires: ((emacs "28.1"))

;;; Commentary:

;; A major mode for .srl files, and the setting that lets Eglot start `sorrel lsp'.

;;; Code:

(defvar sorrel-mode-syntax-table
  (let ((table (make-syntax-table)))
    (mapc (lambda (symbol) (modify-syntax-entry symbol "." table)) "!#$%&*+./<=>?@^|~:`")
    (modify-syntax-entry ?' "_" table)
    (modify-syntax-entry ?\{ "(}1nb" table)
    (modify-syntax-entry ?\} "){4nb" table)
    (modify-syntax-entry ?- ". 123" table)
    (modify-syntax-entry ?\n ">" table)
    table))

(defconst sorrel--propertize
  (syntax-propertize-rules
   ;; A quote opens a character, unless it ends a name.
   ("\\_<\\('\\)\\(?:[^'\\\n]\\|\\\\.[^' \n]*\\)\\('\\)" (1 "\"") (2 "\""))
   ;; Dashes start no comment when they are part of an operator.
   ("\\(--+\\)[!#$%&*+./<=>?@^|~:]" (1 (unless (nth 8 (save-excursion (syntax-ppss (match-beginning 0))))
                                         (string-to-syntax "."))))))

(defconst sorrel--font-lock-keywords
  `((,(regexp-opt '("case" "class" "data" "default" "deriving" "do" "else" "if" "import" "in" "infix"
                    "infixl" "infixr" "instance" "let" "module" "newtype" "of" "then" "type" "where")
                  'symbols)
     . font-lock-keyword-face)
    ;; These are keywords only in the shape of their declarations.
    ("^\\(coercion\\|overload\\) +[^ ,:]+ *::" 1 font-lock-keyword-face)
    ("^\\(sort\\|syntax\\|rules\\) +[[:upper:]][^ \n]* *\\(?:$\\|<\\|::=\\|where\\)" 1 font-lock-keyword-face)
    ("^ *\\(law\\) +[[:lower:]][[:alnum:]_' ]*:[^:]" 1 font-lock-keyword-face)
    ("\\_<[[:upper:]][[:alnum:]_']*" . font-lock-type-face)
    ("^[[:lower:]_][[:alnum:]_']*" . font-lock-function-name-face)))

;;;###autoload
(define-derived-mode sorrel-mode prog-mode "Sorrel"
  "Major mode for Sorrel."
  (setq-local comment-start "-- "
              comment-start-skip "\\(?:--+\\|{-\\) *"
              font-lock-defaults '(sorrel--font-lock-keywords)
              syntax-propertize-function sorrel--propertize
              indent-tabs-mode nil
              tab-width 8
              ;; Indentation has meaning, so only the author changes it.
              electric-indent-inhibit t))

;;;###autoload
(add-to-list 'auto-mode-alist '("\\.srl\\'" . sorrel-mode))

(defvar eglot-server-programs)

(with-eval-after-load 'eglot
  (add-to-list 'eglot-server-programs '(sorrel-mode "sorrel" "lsp")))

(provide 'sorrel-mode)

;;; sorrel-mode.el ends here
