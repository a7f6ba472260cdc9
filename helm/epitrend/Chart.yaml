apiVersion: v2
name: epitrend
description: Trend tables from public-health count files, as SparkApplications on S3 storage.
type: application
version: 0.1.0
appVersion: 0.1.0
kubeVersion: ">=1.27.0-0"
keywords: [spark, epidemiology, public-health]
