<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.indexops</groupId>
    <artifactId>indexops-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>indexops-activities</artifactId>
  <description>The steps and decisions that workflows run.</description>

  <dependencies>
    <dependency>
      <groupId>org.indexops</groupId>
      <artifactId>indexops-workflows</artifactId>
    </dependency>
    <dependency>
      <groupId>org.indexops</groupId>
      <artifactId>indexops-db</artifactId>
    </dependency>
    <dependency>
      <groupId>org.indexops</groupId>
      <artifactId>indexops-templates</artifactId>
    </dependency>
    <dependency>
      <groupId>org.indexops</groupId>
      <artifactId>indexops-intake</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
