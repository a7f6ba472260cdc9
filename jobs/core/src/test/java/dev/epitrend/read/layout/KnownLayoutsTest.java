package dev.epitrend.read.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Sample;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up rows under each publisher's header. */
class KnownLayoutsTest extends InWorkspace {
    private static final String ERVISS =
            "survtype,countryname,yearweek,pathogen,indicator,age,value; s,Malta,2026-W01,RSV,detections,total,4; s,Malta,2026-W01,RSV,positivity,total,2.5";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        cdc-hub | date,location,location_name,value,weekly_rate; 2026-01-03,39,Ohio,5,0.1; 2026-01-10,39,Ohio,7,0.2 | Ohio,,,2025-12-28,2026-01-03,5
        rki | Meldewoche,Region,Region_Id,Altersgruppe,Fallzahl; 2026-W01,Bayern,09,60+,5; 2026-W02,Berlin,11,60+,1 | Berlin,,60+,2025-12-29,2026-01-04,0
        ilinet | A TITLE; REGION TYPE,REGION,YEAR,WEEK,ILITOTAL,TOTAL PATIENTS; States,Maine,2025,53,40,900 | Maine,,,2025-12-28,2026-01-03,40
        jhu-us | UID,Admin2,Province_State,Country_Region,Lat,Long_,1/14/23,1/21/23; 1,Adams,Ohio,US,38,-83,1,9 | Ohio,Adams,,2023-01-15,2023-01-21,8
        jhu | Province,Country,Lat,Lon,1/18/2020,1/25/2020; ,Peru,-9,-75,1,4 | Peru,,,2020-01-19,2020-01-25,3
        flunet | COUNTRY_CODE,COUNTRY_AREA_TERRITORY,ISO_WEEKSTARTDATE,ISO_YEAR,ISO_WEEK,ORIGIN_SOURCE,INF_A,INF_ALL; KEN,Kenya,2026-01-05,2026,2,SENTINEL,3,4 | Kenya,,SENTINEL,2026-01-05,2026-01-11,4
        ukhsa | theme,topic,geography_type,geography,metric,sex,age,stratum,date,metric_value,in_reporting_delay_period; i,RSV,Nation,England,RSV_testing_positivityByWeek,all,all,default,2025-12-29,1.5,False; i,RSV,Nation,England,RSV_testing_positivityByWeek,all,all,default,2026-01-05,2.5,False | England,,all / all / default,2026-01-05,2026-01-11,2.5
        nyt | date,county,state,fips,cases,deaths; 2021-01-02,Adams,Ohio,39001,2,0; 2021-01-09,Adams,Ohio,39001,9,0 | Ohio,Adams,,2021-01-03,2021-01-09,7
        table | iso_code,location,date,total_cases,new_cases,new_cases_smoothed,population; PER,Peru,2021-01-02,9,2,,1000.0; PER,Peru,2021-01-09,12,3,,1000.0 | Peru,,,2021-01-03,2021-01-09,3,300.0
        italy-regions | data,denominazione_regione,nuovi_positivi,dimessi_guariti,tamponi; 2021-01-02T17:00:00,Lazio,8,1,5; 2021-01-09T17:00:00,Lazio,6,2,9 | Lazio,,,2021-01-03,2021-01-09,6
        """)
    void needsNoOptions(String source, String file, String row) throws IOException {
        space.table(file);

        space.run("trends").succeeded();

        assertThat(space.lastRecord().at("/sources/0/source").asText()).isEqualTo(source);
        assertThat(space.rows("trends")).anyMatch(line -> line.startsWith(row + ","));
    }

    @Test
    void filesOfTwoMeasuresAreNotOneDataSet() throws IOException {
        space.table(ERVISS.replace("positivity,total,2.5", "detections,65+,2"));
        space.write(
                "b.csv",
                "survtype,countryname,yearweek,pathogen,indicator,age,value\ns,Malta,2026-W02,RSV,tests,total,40\n");

        space.run("trends").failed(3, "tests and the other detections");
    }

    @Test
    void oneRoleChangesALayoutAndTheRestStays() throws IOException {
        space.table("REGION,YEAR,WEEK,ILITOTAL,%UNWEIGHTED ILI; Maine,2025,53,40,1.5");

        space.run("trends --columns rate=unweightedili").succeeded();

        assertThat(space.cells("trends", 0, 3, 5)).containsExactly("Maine 2025-12-28 1.5");
    }

    @Test
    void italysRegionsFeedBothKindsOfJobAndYieldToOtherCases() throws IOException {
        space.table("data,denominazione_regione,nuovi_positivi,dimessi_guariti,tamponi; 2021-01-02,Lazio,8,1,5");
        space.run("all").succeeded();
        assertThat(space.tables()).containsKeys("weekly_averages.csv", "moving_average.csv");

        space.write("b.csv", Sample.of("who").csv());
        assertThat(space.run("all").succeeded().err()).contains("not from italy-regions", "--source");
    }
}
