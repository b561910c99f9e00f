-- The total shots that each way needs at each resolution, and the power of N that they grow as.
SELECT ansatz, optimizer, cost,
  array_join(transform(array_sort(collect_list(struct(qubits, total_shots))),
    each -> concat(each.qubits, ': ', IF(each.total_shots IS NULL, 'never', format_string('%.1e', each.total_shots)))), ', ') AS total_shots,
  round(regr_slope(log2(total_shots), qubits), 1) AS power_of_n
FROM thresholds
GROUP BY ansatz, optimizer, cost
ORDER BY 1, 2, 3
