package dev.epitrend.read.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Sample;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SourcesTest extends InWorkspace {
    @Test
    void readsAUsersTableByColumnsWhereAndIsoWeeks() throws IOException {
        space.write("flu.csv", """
                yearweek,region,kind,value
                2020-W53,North,cases,14
                2020-W53,North,rate,0.25
                2021-W02,North,cases,7
                """);
        space.run("moving-average --columns date=yearweek,location=region,new=value --where kind=cases")
                .succeeded();

        assertThat(space.rows("moving_average").get(0)).startsWith("North,2020-12-28,");
        assertThat(String.join(" ", space.column("moving_average", 2))).isEqualTo("2 2 2 2 2 2 2        1 1 1 1 1 1 1");
    }

    @Test
    void readsATableOfTotalsWithProvinces() throws IOException {
        space.write(
                "a.csv", "date,country,province,total_cases\n2020-03-01,A,x,1\n2020-03-08,A,x,4\n2020-03-08,A,y,2\n");
        space.run("moving-average --period day").succeeded();

        assertThat(space.column("moving_average", 2)).containsExactly("1", "", "", "", "", "", "", "5");
    }

    @Test
    void aFileIsWeeklyWhenItsDatesAreWholeWeeksApart() throws IOException {
        space.write(
                "a.csv",
                "Date_reported,Country_code,Country,New_cases,New_deaths\n2020-01-05,IT,Italy,70,7\n2020-01-12,IT,Italy,,\n");
        space.run("moving-average --measure deaths").succeeded();

        assertThat(String.join(" ", space.column("moving_average", 2))).isEqualTo("1 1 1 1 1 1 1       ");
    }

    @Test
    void aHeaderCanSayThatOneDateIsAWeek() throws IOException {
        space.write("a.csv", "dateRep,cases_weekly,countriesAndTerritories,geoId\n08/02/2021,7,San_Marino,SM\n");
        space.run("moving-average").succeeded();

        assertThat(space.rows("moving_average")).hasSize(7).startsWith("San Marino,2021-02-02,1,1,1.0,,");
    }

    @Test
    void readsEcdcsLastLayoutAndKeepsItsTotalsApart() throws IOException {
        space.write("a.csv", """
                country,country_code,continent,population,indicator,weekly_count,year_week,rate_14_day
                Namibia,NAM,Africa,1,cases,14,2020-01,NA
                Namibia,NAM,Africa,1,deaths,7,2020-01,NA
                Namibia,NAM,Africa,1,cases,NA,2020-02,0.5
                Africa (total),NA,Africa,1,cases,700,2020-01,NA
                """);

        space.run("moving-average top-growth").succeeded();
        assertThat(space.rows("moving_average")).hasSize(21).contains("Namibia,2019-12-30,2,1,2.0,,");
        assertThat(space.column("top_growth", 2)).containsOnly("Namibia");

        space.run("moving-average --measure deaths").succeeded();
        assertThat(space.column("moving_average", 2)).hasSize(7).containsOnly("1");
    }

    @Test
    void naIsNamibiasCodeAndAnUnreportedCount() throws IOException {
        space.write(
                "a.csv",
                "dateRep,cases,countriesAndTerritories,geoId\n13/03/2020,NA,Namibie,NA\n14/03/2020,2,Namibie,NA\n");
        space.run("all").succeeded();

        assertThat(space.column("moving_average", 2)).containsExactly("", "2");
        assertThat(space.column("continent_stats", 0)).containsExactly("Africa");
    }

    @Test
    void severalFilesAreOneDataSetAndEqualRowsCountOnce() throws IOException {
        space.write("a.csv", "date,location,new_cases\n2020-03-01,A,1\n2020-03-02,A,2\n");
        space.write("later/b.csv", "location;new_cases;date\nA;2;2020-03-02\nA;3;2020-03-03\n");

        assertThat(space.run("moving-average").succeeded().err())
                .contains("1 duplicate counted once", "A on 2020-03-02");
        assertThat(space.column("moving_average", 2)).containsExactly("1", "2", "3");
    }

    @Test
    void filesOfOneDateEachAreWeeklyTogether() throws IOException {
        space.write("a.csv", "date,location,new_cases\n2020-03-01,A,7\n");
        space.write("b.csv", "date,location,new_cases\n2020-03-08,A,7\n");
        space.run("moving-average").succeeded();

        assertThat(space.column("moving_average", 2)).hasSize(14).containsOnly("1");
    }

    @Test
    void addsItalysRegions() throws IOException {
        space.write(
                "a.csv",
                "data,denominazione_regione,dimessi_guariti,tamponi\n2020-03-02,Lazio,1,10\n2020-03-02,Umbria,2,20\n");
        space.run("all").succeeded();

        assertThat(space.rows("weekly_averages")).containsExactly("2020-03-02,1,3.0,30.0");
    }

    @Test
    void severalSourcesOfCasesNeedAChoice() throws IOException {
        space.write("a.csv", Sample.of("who").csv());
        space.write("b.csv", Sample.of("jhu").csv());

        space.run("all").failed(2, "who (", "jhu (", "--source");
        space.run("all --source ecdc").failed(2, "--source is ecdc");
        assertThat(space.run("all --source jhu").succeeded().err()).contains("not used: ", "a.csv");
    }

    @Test
    void aMeasureThatTheFileLacksIsRefused() throws IOException {
        space.write("a.csv", Sample.of("table").csv());

        space.run("all --measure deaths").failed(3, "no column new_deaths or total_deaths");
    }

    @Test
    void whereIsNeverIgnored() throws IOException {
        Path who = space.write("a.csv", Sample.of("who").csv());
        Path table = space.write("b.csv", Sample.of("table").csv());

        space.runOn(who, "all --where Country=Namibia").succeeded();
        assertThat(space.column("moving_average", 0)).containsOnly("Namibia");
        space.runOn(who, "all --columns new=nothing").failed(2, "--columns does not fit");
        space.runOn(table, "all --where location=namibia").failed(3, "no row meets --where");
        space.runOn(table, "all --where place=Namibia").failed(3, "no column place");
        space.runOn(table, "all --where location=Namibia --where location=Curaçao")
                .succeeded();
        assertThat(space.column("moving_average", 0)).containsOnly("Namibia", "Curaçao");
    }
}
