-- The median error as a multiple of the ideal run's, at the CNOT error of jobs/hardware.yaml and with no noise.
WITH ideals AS (
  SELECT DISTINCT own.setting_id, ideal.l1_mean AS ideal_l1_mean
  FROM runs AS own JOIN runs AS ideal ON ideal.run_id = ideal_id(own.settings)
  WHERE own.method IN ('svf', 'sef')
)
SELECT equation, cost, shots, cnot_error, mitigation,
  round(try_divide(l1_mean_median, ideal_l1_mean), 2) AS over_ideal, ok, runs, total_shots_median, limited_by
FROM summary JOIN ideals USING (setting_id)
WHERE cnot_error = 7.9e-4 OR mitigation IS NULL
ORDER BY equation, cost, shots, cnot_error, mitigation
