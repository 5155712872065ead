<?xml version="1.0" encoding="UTF-8"?>
<PublicationDelivery xmlns="http://www.netex.org.uk/netex" version="1.1">
  <PublicationTimestamp>2026-03-01T09:00:00Z</PublicationTimestamp>
  <ParticipantRef>FJORD</ParticipantRef>
  <dataObjects>
    <GeneralFrame id="FJORD:GeneralFrame:stops" version="1">
      <ValidBetween>
        <FromDate>2026-04-01T00:00:00</FromDate>
        <ToDate>2026-10-31T23:59:59</ToDate>
      </ValidBetween>
      <FrameDefaults>
        <DefaultLocale>
          <TimeZone>Europe/Oslo</TimeZone>
          <DefaultLanguage>nb</DefaultLanguage>
        </DefaultLocale>
      </FrameDefaults>
      <members>
        <StopPlace id="FJORD:StopPlace:1" version="1">
          <Name>Town Quay</Name>
          <Centroid><Location><Longitude>10.729</Longitude><Latitude>59.91</Latitude></Location></Centroid>
          <TransportMode>water</TransportMode>
          <StopPlaceType>ferryStop</StopPlaceType>
          <quays>
            <Quay id="FJORD:Quay:1" version="1">
              <Centroid><Location><Longitude>10.729</Longitude><Latitude>59.9102</Latitude></Location></Centroid>
              <QuayType>boatQuay</QuayType>
            </Quay>
          </quays>
        </StopPlace>
        <StopPlace id="FJORD:StopPlace:2" version="1">
          <Centroid><Location><Longitude>10.731</Longitude><Latitude>59.896</Latitude></Location></Centroid>
          <TransportMode>water</TransportMode>
          <StopPlaceType>ferryStop</StopPlaceType>
          <quays>
            <Quay id="FJORD:Quay:2" version="1">
              <Centroid><Location><Longitude>10.731</Longitude><Latitude>59.8962</Latitude></Location></Centroid>
              <QuayType>boatQuay</QuayType>
            </Quay>
          </quays>
        </StopPlace>
        <StopPlace id="FJORD:StopPlace:3" version="1">
          <Name>Lighthouse</Name>
          <Centroid><Location><Longitude>10.688</Longitude><Latitude>59.885</Latitude></Location></Centroid>
          <TransportMode>water</TransportMode>
          <StopPlaceType>ferryStop</StopPlaceType>
          <quays>
            <Quay id="FJORD:Quay:3" version="1">
              <Centroid><Location><Longitude>10.688</Longitude><Latitude>59.8552</Latitude></Location></Centroid>
              <QuayType>boatQuay</QuayType>
            </Quay>
          </quays>
        </StopPlace>
      </members>
    </GeneralFrame>
  </dataObjects>
</PublicationDelivery>
