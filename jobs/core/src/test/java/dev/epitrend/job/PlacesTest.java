package dev.epitrend.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epitrend.place.BuiltIn;
import dev.epitrend.series.SeriesKey;
import dev.epitrend.testing.InWorkspace;
import dev.epitrend.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacesTest extends InWorkspace {
    private Outcome withPlaces(String text, String... options) throws IOException {
        space.table(
                "date,location,new_cases; 2024-W01,1001,9; 2024-W02,1001,1; 2024-W01,1003,0; 2024-W02,1003,8; 2024-W01,Sea,1; 2024-W02,Sea,1");
        return space.run(
                ("hotspots --places " + Files.writeString(space.root.resolve("places"), text.replace('\'', '"')) + " "
                                + String.join(" ", options))
                        .strip());
    }

    private static String feature(String code, String ring) {
        return "{'properties':{'name':'Adams','fips':'" + code + "'},'geometry':{'type':'Polygon','coordinates':["
                + ring + "]}}";
    }

    @Test
    void shapesAreMatchedByThePropertyThatFitsHoweverTheyAreWound() throws IOException {
        String shapes = "{'features':[" + feature("01001", "[[0,1],[2,1],[2,3],[0,3],[0,1]]") + ","
                + feature("01003", "[[179,1],[179,3],[-177,3],[-177,1],[179,1]]") + "]}";
        assertThat(withPlaces(shapes).succeeded().err()).contains("1 location without a place: Sea");
        assertThat(space.cells("places", 0, 2, 3)).containsExactly("1001 2.0 1.0", "1003 2.0 -179.0");
        assertThat(space.cells("hotspots", 1, 2, 8, 9)).containsExactly("1 1003 8 4.0");
        withPlaces(shapes, "--place-name", "name").failed(3, "no place in it is named like");
    }

    @Test
    void aCollectionAndALoneFeatureAreReadAndZeroZeroIsNoPlace() throws IOException {
        String collection =
                "{'properties':{'n':'1001'},'geometry':{'type':'GeometryCollection','geometries':[{'type':'Polygon','coordinates':[[[0,1],[2,1],[2,3],[0,3],[0,1]]]}]}}";
        String sea = "{'properties':{'n':'Sea'},'geometry':{'type':'Point','coordinates':[0,0]}}";
        for (String shapes : List.of(collection, "{'features':[" + collection + "," + sea + "]}")) {
            assertThat(withPlaces(shapes).succeeded().err()).contains("without a place: 1003; Sea");
            assertThat(space.cells("places", 0, 2, 3)).containsExactly("1001 2.0 1.0");
        }
    }

    private String hotspotsWithOutbreakIn(int place) throws IOException {
        var rows = new StringBuilder("date,location,y,x,n");
        for (int week = 1; week <= 9; week++) {
            for (int at = 1; at <= 6; at++) {
                rows.append("; 2024-W0%d,P%d,50,%d,%d".formatted(week, at, at * at, week == 9 && at == place ? 40 : 2));
            }
        }
        space.table(rows.toString());
        space.run("hotspots --columns date=date,location=location,latitude=y,longitude=x,new=n")
                .succeeded();
        var figures = space.lastRecord().get("figures");
        return figures.get("hotspots") + " with " + figures.get("new_hotspots") + " new";
    }

    @Test
    void aHotspotIsNewUnlessTheRunBeforeHadOneThere() throws IOException {
        assertThat(hotspotsWithOutbreakIn(0)).isEqualTo("0 with 0 new");
        assertThat(hotspotsWithOutbreakIn(1)).isEqualTo("1 with 1 new");
        assertThat(hotspotsWithOutbreakIn(1)).isEqualTo("1 with 0 new");
        assertThat(hotspotsWithOutbreakIn(6)).isEqualTo("1 with 1 new");
        Files.writeString(space.out.resolve("hotspots.csv"), "damaged\n");
        assertThat(hotspotsWithOutbreakIn(6)).isEqualTo("1 with 1 new");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'features':[{'properties':{'n':'1001'},'geometry':{'type':'Point','coordinates':[500000,5400000]}}]} | EPSG:4326
            {'features':[{ | cut off or damaged
            name,size | the columns location, latitude and longitude
            """)
    void anUnusableFileGetsItsFix(String text, String fix) throws IOException {
        withPlaces(text).failed(3, fix);
    }

    @ParameterizedTest
    @CsvSource({"Georgia,Ohio,Texas,32", "Georgia,Viet Nam,TUR,42", "13,OH,48,32"})
    void namesAndCodesAreFoundInTheLayerThatHasMost(String first, String second, String third, int latitude) {
        Map<SeriesKey, String> keys =
                Stream.of(first, second, third).collect(Collectors.toMap(name -> SeriesKey.of(name, ""), name -> ""));
        assertThat((int) BuiltIn.match(keys)
                        .places()
                        .get(SeriesKey.of(first, ""))
                        .latitude())
                .isEqualTo(latitude);
    }
}
