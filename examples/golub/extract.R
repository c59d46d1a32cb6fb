# Usage: Rscript extract.R path/to/multtest/data/golub.RData > leukaemia.csv
load(commandArgs(trailingOnly = TRUE)[1])

# Genes whose description starts with a symbol, as in "MPO Myeloperoxidase".
names <- golub.gnames[, 2]
symbols <- sub(" .*", "", names)
is_named <- grepl("^[A-Z][A-Z0-9]{2,} [A-Z][^ ]*[a-z]", names)

gaps <- abs(rowMeans(golub[, golub.cl == 1]) - rowMeans(golub[, golub.cl == 0]))
ranked <- intersect(order(-gaps), which(is_named))
kept <- sort(head(ranked[!duplicated(symbols[ranked])], 40))

table <- rbind(
  c("Gene", sprintf("P%02d", seq_along(golub.cl))),
  c("Diagnosis", c("ALL", "AML")[golub.cl + 1]),
  cbind(symbols[kept], round(golub[kept, ], 3))
)
write.table(table, sep = ",", quote = FALSE, row.names = FALSE, col.names = FALSE)
