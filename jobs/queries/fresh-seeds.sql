-- How many of the seeds above 100 end within twice the error of the ideal run.
SELECT own.equation, own.shots, round(max(own.qpu_seconds) / 60) AS minutes,
  count_if(own.l1_mean <= 2 * ideal.l1_mean) AS met, count(*) AS seeds
FROM runs AS own JOIN runs AS ideal ON ideal.run_id = ideal_id(own.settings)
WHERE own.seed > 100
GROUP BY own.equation, own.shots
ORDER BY own.equation, own.shots
