-- How far each sampled setting's primary field ends from that of its ideal run, as a share of that field's L1 norm.
WITH ends AS (
  SELECT run_id, on_grid(basis, points, solution) AS u
  FROM fields JOIN runs USING (run_id)
  WHERE field = primary_field AND t = final_time AND solution_im IS NULL
),
shares AS (
  SELECT runs.*, try_divide(
    aggregate(zip_with(own.u, ideal.u, (a, b) -> abs(a - b)), 0D, (sum, each) -> sum + each),
    aggregate(ideal.u, 0D, (sum, each) -> sum + abs(each))) AS share
  FROM runs
  JOIN ends ideal ON ideal.run_id = ideal_id(settings)
  LEFT JOIN ends own ON own.run_id = runs.run_id
  WHERE method = 'sef'
)
SELECT equation, scheme, max(steps) AS steps, cost, shots, count(*) AS seeds, count(share) AS finished,
  percentile(share, 0.5) AS median_share, setting_id
FROM shares
GROUP BY equation, scheme, final_time, cost, shots, setting_id
ORDER BY equation, final_time, scheme, cost, shots
