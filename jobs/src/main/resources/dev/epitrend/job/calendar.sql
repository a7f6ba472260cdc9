-- Every day from each country's first to its last, also those that lie between its provinces' series.
SELECT country, explode(sequence(first_date, last_date)) AS date
FROM (SELECT country, min(date) AS first_date, max(date) AS last_date FROM daily GROUP BY country)
