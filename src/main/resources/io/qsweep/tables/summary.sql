-- A factor is a ratio of sums over time, because the error at one time can nearly cancel.
-- Sorting before adding keeps the last digit from depending on the order in which rows arrive.
WITH factors AS (
  SELECT run_id, min(kind) AS kind,
    try_divide(sum(IF(kind = 'exact', coarse, NULL)), sum(IF(kind = 'exact', fine, NULL))) AS exact_factor,
    try_divide(sum(IF(kind = 'self', coarse, NULL)), sum(IF(kind = 'self', fine, NULL))) AS self_factor
  FROM (
    SELECT run_id, kind, t, coarse, fine FROM convergence WHERE field = primary_field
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
    percentile(coalesce(exact_factor, self_factor), 0.5) AS factor,
    percentile(self_factor, 0.5) AS self_factor,
    min(kind) AS kind
  FROM runs LEFT JOIN factors USING (run_id)
  GROUP BY setting_id
)
SELECT ${axes}, setting_id, runs, ok, kind,
  l1_mean[0] AS l1_mean_median, l1_mean[1] AS l1_mean_p10, l1_mean[2] AS l1_mean_p90,
  calls_per_step_median, total_shots_median,
  factor, log2(factor) AS `order`, self_factor, log2(self_factor) AS self_order
FROM settings
