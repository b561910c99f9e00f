-- A factor is a ratio of sums over time, because the error at one time can nearly cancel.
-- Sorting before adding keeps the last digit from depending on the order in which rows arrive.
WITH factors AS (
  SELECT run_id, min(kind) AS kind, min(finer_qubits) AS finer_qubits, min(finest_qubits) AS finest_qubits,
    try_divide(sum(IF(kind = 'exact', coarse, NULL)), sum(IF(kind = 'exact', fine, NULL))) AS exact_factor,
    try_divide(sum(IF(kind = 'self', coarse, NULL)), sum(IF(kind = 'self', fine, NULL))) AS self_factor
  FROM (
    SELECT run_id, kind, t, coarse, fine, finer_qubits, finest_qubits FROM convergence WHERE field = primary_field
    DISTRIBUTE BY run_id SORT BY run_id, t
  )
  GROUP BY run_id
),
settings AS (
  SELECT ${first_axes}, setting_id,
    count(*) AS runs,
    count(*) FILTER (WHERE status = 'ok') AS ok,
    percentile(l1_mean, array(0.5, 0.1, 0.9)) AS l1_mean,
    percentile(calls_per_step, 0.5) FILTER (WHERE status = 'ok') AS calls_per_step_median,
    percentile(total_shots, 0.5) FILTER (WHERE status = 'ok') AS total_shots_median,
    percentile(batches, 0.5) FILTER (WHERE status = 'ok') AS batches,
    percentile(qpu_seconds, 0.5) FILTER (WHERE status = 'ok') AS qpu_seconds,
    percentile(qpu_price, 0.5) FILTER (WHERE status = 'ok') AS qpu_price,
    percentile(IF(kind = 'exact', exact_factor, self_factor), array(0.5, 0.1, 0.9)) AS factor,
    percentile(self_factor, 0.5) AS self_factor,
    min(kind) AS kind,
    min(finer_qubits) AS finer_qubits,
    min(finest_qubits) AS finest_qubits,
    count(kind) AS paired,
    count(seed) > 0 AS seeded,
    percentile(l1_to_ideal, 0.5) AS l1_to_ideal,
    percentile(l1_truncation, 0.5) AS l1_truncation,
    percentile(l1_grid, 0.5) AS l1_grid,
    percentile(relative_error, 0.5) AS relative_error,
    percentile(infidelity, 0.5) AS infidelity,
    percentile(gradient_variance, 0.5) AS gradient_variance,
    min(space_order) AS space_order,
    sum(CAST(relative_error >= ${no_correct_digit} AS BIGINT)) AS without_digit,
    collect_list(limited_by) AS limits,
    collect_list(limited_field) AS limited_fields,
    collect_list(message) FILTER (WHERE status = 'ok') AS caveats,
    collect_list(status) FILTER (WHERE status != 'ok') AS endings
  FROM runs LEFT JOIN factors USING (run_id)
  GROUP BY setting_id
)
SELECT ${leading_axes}, setting_id, runs, ok, kind,
  l1_mean[0] AS l1_mean_median, l1_mean[1] AS l1_mean_p10, l1_mean[2] AS l1_mean_p90,
  calls_per_step_median, total_shots_median,
  factor[0] AS factor, order_of(factor[0], qubits, finer_qubits, third) AS `order`,
  self_factor, order_of(self_factor, qubits, finer_qubits, finest_qubits) AS self_order,
  order_of(factor[1], qubits, finer_qubits, third) AS order_p10,
  order_of(factor[2], qubits, finer_qubits, third) AS order_p90,
  l1_to_ideal, l1_truncation, l1_grid, commonest(limits) AS limited_by, commonest(endings) AS ended_by,
  finer_qubits, IF(seeded, paired, NULL) AS paired_seeds,
  relative_error, commonest(limited_fields) AS limited_field, without_digit, commonest(caveats) AS caveat,
  infidelity, gradient_variance, batches, qpu_seconds, qpu_price, space_order, ${later_axes}
FROM (SELECT *, IF(kind = 'self', finest_qubits, NULL) AS third FROM settings)
