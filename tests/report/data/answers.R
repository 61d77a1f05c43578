# The statistics of docs/statistics.md, written a second time in base R.
runs <- read.csv("runs.csv")
algorithms <- unique(runs$algorithm)
best <- tapply(runs$makespan, runs$instance, min)
listed <- read.csv("reference.csv")
known <- best
known[listed$instance] <- pmin(best[listed$instance], listed$makespan)

save <- function(table, name) {
  table[] <- lapply(table, function(x) if (is.double(x)) signif(x, 10) else x)
  write.csv(table, name, row.names = FALSE, quote = FALSE, na = "")
}
stack <- function(items, make) do.call(rbind, lapply(items, make))

# One row per algorithm, instance and T.
score <- function(names, reference = NULL) {
  x <- runs[runs$algorithm %in% names, ]
  x$block <- paste(x$instance, x$T, x$replication)
  x <- x[ave(x$makespan, x$block, FUN = length) == length(names), ]
  target <- if (is.null(reference)) ave(x$makespan, x$block, FUN = min) else reference[x$instance]
  x$rd <- as.vector(100 * (x$makespan - target) / target)
  x$success <- as.vector(100 * (x$makespan == target))
  by <- x[c("instance", "algorithm", "T")]
  cbind(aggregate(x[c("rd", "success")], by, mean),
        runs = aggregate(x$rd, by, length)$x, spread = aggregate(x$rd, by, sd)$x)
}
wide <- function(x, measure) tapply(x[[measure]], x[c("instance", "algorithm")], mean)[, algorithms]
interval <- function(x) if (sd(x) == 0) rep(mean(x), 2) else as.vector(t.test(x)$conf.int)
wilcoxon <- function(d) {
  d <- d[d != 0]
  if (length(d) == 0) 1 else wilcox.test(d, exact = length(d) < 50 && !anyDuplicated(abs(d)))$p.value
}

summarise <- function(x) stack(algorithms, function(name) {
  own <- x[x$algorithm == name, ]
  ranks <- apply(round(wide(x, "rd"), 9), 1, rank)
  data.frame(algorithm = name, T = x$T[1], instances = nrow(own), runs = sum(own$runs),
             success_pct = mean(own$success), rd_mean = mean(own$rd),
             rd_ci_low = interval(own$rd)[1], rd_ci_high = interval(own$rd)[2],
             success_ci_low = interval(own$success)[1], success_ci_high = interval(own$success)[2],
             mean_rank = mean(ranks[name, ]))
})
compare <- function(x) stack(algorithms[-1], function(name) {
  d <- round(wide(x, "rd")[, name] - wide(x, "rd")[, 1], 9)
  data.frame(algorithm = name, T = x$T[1], rd_diff = mean(d), ci_low = interval(d)[1],
             ci_high = interval(d)[2], wins = sum(d < 0), ties = sum(d == 0), losses = sum(d > 0),
             wilcoxon_p = wilcoxon(d))
})
holm <- function(pairs) cbind(pairs, holm_p = p.adjust(pairs$wilcoxon_p, "holm"))
by_budget <- function(x, make) stack(split(x, x$T), make)

block <- score(algorithms)
save(by_budget(block, summarise), "r_summary.csv")
save(by_budget(score(algorithms, best), summarise), "r_summary_experiment.csv")
save(by_budget(score(algorithms, known), summarise), "r_summary_file.csv")
save(holm(by_budget(score(algorithms, known), compare)), "r_pairs_file.csv")
save(by_budget(block, function(x) {
  test <- friedman.test(round(wide(x, "rd"), 9))
  data.frame(T = x$T[1], chi_squared = test$statistic, df = test$parameter, p = test$p.value)
}), "r_friedman.csv")

# The tests give instance k a size of 10 * (1 + k mod 3) jobs.
block$jobs <- 10 * (1 + as.integer(substring(block$instance, 5)) %% 3)
by_size <- function(x, make) stack(split(x, x$jobs), function(y) cbind(make(y), jobs = y$jobs[1]))
save(by_budget(block, function(x) by_size(x, summarise)), "r_summary_by_size.csv")
save(by_budget(block, function(x) holm(by_size(x, compare))), "r_pairs_by_size.csv")

# The claims, with rival_1 as HE-NIFS and base as IG_LS. Matrices are instance by T.
pair <- score(c("base", "rival_1"))
side <- function(name, measure) {
  own <- pair[pair$algorithm == name, ]
  na.omit(tapply(own[[measure]], own[c("instance", "T")], mean))
}
he <- side("rival_1", "rd")
ig <- side("base", "rd")
n <- nrow(he)
slope <- function(y) unname(coef(lm(y ~ log10(as.numeric(colnames(ig)))))[2])
spreads <- function(x) apply(x, 2, sd)
jackknife <- function(statistic) {
  without <- sapply(1:n, function(i) statistic(-i))
  error <- sqrt((n - 1) / n * sum((without - mean(without))^2))
  statistic(1:n) + c(0, -1, 1) * qt(0.975, n - 1) * error
}
paired <- function(measure) {
  a <- rowMeans(side("rival_1", measure))
  b <- rowMeans(side("base", measure))
  c(mean(a), mean(b), mean(a - b), interval(round(a - b, 9)))
}
claims <- data.frame(rbind(
  paired("success"),
  paired("rd"),
  c(mean(spreads(he)), mean(spreads(ig)),
    jackknife(function(i) mean(spreads(he[i, ]) - spreads(ig[i, ])))),
  paired("spread"),
  c(NA, NA, mean(apply(ig, 1, slope)), interval(apply(ig, 1, slope))),
  c(NA, NA, jackknife(function(i) slope(spreads(ig[i, ]))))))
names(claims) <- c("he_nifs", "ig_ls", "estimate", "ci_low", "ci_high")
claims$wilcoxon_p <- c(NA, wilcoxon(round(rowMeans(he) - rowMeans(ig), 9)), NA, NA, NA, NA)
save(cbind(instances = n, claims), "r_claims.csv")
