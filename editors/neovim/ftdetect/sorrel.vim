autocmd BufNewFile,BufRead *.srl setfiletype sorrel
