;;; sorrel-mode.el --- Edit Sorrel, with its language server  -*- lexical-binding: t -*-

;; Version: 0.1.0
;; Package-Requires: ((emacs "28.1"))

;;; Commentary:

;; A major mode for .srl files, and the setting that lets Eglot start `sorrel lsp'.

;;; Code:

(require 'subr-x)

(defvar sorrel-mode-syntax-table
  (let ((table (make-syntax-table)))
    (mapc (lambda (symbol) (modify-syntax-entry symbol "." table)) "!#$%&*+./<=>?@^|~:`")
    (modify-syntax-entry ?' "_" table)
    (modify-syntax-entry ?\{ "(}1nb" table)
    (modify-syntax-entry ?\} "){4nb" table)
    (modify-syntax-entry ?- ". 123" table)
    (modify-syntax-entry ?\n ">" table)
    table))

(defun sorrel--in-code (syntax)
  "Return SYNTAX as a property, unless the match starts in a string or a comment."
  (unless (nth 8 (save-excursion (save-match-data (syntax-ppss (match-beginning 0)))))
    (string-to-syntax syntax)))

(defconst sorrel--propertize
  (syntax-propertize-rules
   ;; A quote opens a character, unless it ends a name.
   ("\\_<\\('\\)\\(?:[^'\\\n]\\|\\\\.[^' \n]*\\)\\('\\)" (1 (sorrel--in-code "\"")) (2 (sorrel--in-code "\"")))
   ;; These open comments, so the rule below must not see their dashes.
   ("{-\\|--+\\(?:[^-!#$%&*+./<=>?@^|~:\\]\\|$\\)" (0 (ignore)))
   ;; In an operator or a lambda, dashes start no comment and a backslash escapes nothing.
   ("[-!#$%&*+./<=>?@^|~:\\]*\\(?:--\\|\\\\\\)[-!#$%&*+./<=>?@^|~:\\]*" (0 (sorrel--in-code ".")))))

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

(defun sorrel--source-folder ()
  "Return the folder that has A/B.hs, if the buffer is the module A.B."
  (let* ((folder (expand-file-name default-directory))
         (case-fold-search nil)
         (qualifier (save-excursion
                      (save-restriction
                        (widen)
                        (goto-char (point-min))
                        (and (re-search-forward "^>?[ \t]*module[ \t\n]+\\([[:alnum:]_'.]+\\.\\)" nil t)
                             (match-string-no-properties 1))))))
    (string-remove-suffix (string-replace "." "/" (or qualifier "")) folder)))

(defun sorrel--project (_folder)
  "Return, for Eglot alone, the project that the buffer's imports can reach."
  (when (bound-and-true-p eglot-lsp-context)
    (let* ((sources (sorrel--source-folder))
           (above (file-name-directory (directory-file-name sources))))
      (cons 'transient
            (if (and (file-directory-p (expand-file-name "src" above))
                     (not (file-directory-p (expand-file-name "src" sources)))
                     (not (file-equal-p above "~"))
                     (not (file-equal-p above "/")))
                above
              sources)))))

;;;###autoload
(defun sorrel-find-project ()
  "Have Eglot find this buffer's project even if it is not under version control."
  (add-hook 'project-find-functions #'sorrel--project 90 t))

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
              electric-indent-inhibit t)
  (sorrel-find-project))

;;;###autoload
(add-to-list 'auto-mode-alist '("\\.srl\\'" . sorrel-mode))

(defvar eglot-server-programs)

(with-eval-after-load 'eglot
  (add-to-list 'eglot-server-programs '(sorrel-mode "sorrel" "lsp")))

(provide 'sorrel-mode)

;;; sorrel-mode.el ends here
