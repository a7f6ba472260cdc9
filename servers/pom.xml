<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.epitrend</groupId>
    <artifactId>epitrend-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>epitrend-servers</artifactId>
  <packaging>pom</packaging>
  <description>
    Real servers for the tests. Each runs in a process of its own, so that its libraries never meet Spark's.
  </description>

  <modules>
    <module>s3</module>
    <module>hdfs</module>
    <module>kafka</module>
    <module>hbase</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>compile</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/classpath.txt</outputFile>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
